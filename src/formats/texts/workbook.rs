//! Tables as Office Open XML workbooks, which Excel, LibreOffice and Google Sheets all save.

use std::fmt::Display;
use std::io::{self, Cursor};

use calamine::{DataRef, Reader, Xlsx};
use rust_xlsxwriter::{
    Color, ConditionalFormatFormula, DataValidation, DataValidationErrorStyle, DocProperties,
    ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError,
};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{DateTime, System, ZipArchive, ZipWriter};

use super::Table;
use super::grid::{self, HEADINGS, Row};
use crate::util::Fault;

const FIRST_TEXT_COLUMN: u16 = HEADINGS.len() as u16;
/// Empty columns that are prepared like the others, for a translator to add a language.
const SPARE_COLUMNS: u16 = 3;
/// The number format under which whatever is typed stays text.
const AS_TEXT: &str = "@";
const TOO_LONG_FILL: Color = Color::RGB(0xFFC7CE);
const MISSING_FILL: Color = Color::RGB(0xFFF2CC);
const HEADER_FILL: Color = Color::RGB(0xDDE3EC);

/// The most that a workbook may unpack to, far above that of the largest design.
const MOST_UNPACKED_MEGABYTES: u128 = 512;
/// Columns further to the right are not read.
const MOST_COLUMNS: u32 = 256;

pub fn write(table: &Table) -> Result<Vec<u8>, Fault> {
    let make = || {
        let mut workbook = Workbook::new();
        // A fixed date gives the same design the same bytes.
        let date = ExcelDateTime::from_ymd(2000, 1, 1)?;
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));
        let sheet = workbook.add_worksheet().set_name("Texts")?;
        fill(sheet, table)?;
        mark_as_typed(sheet, table)?;
        Ok::<_, XlsxError>(repacked(&workbook.save_to_buffer()?).map_err(io::Error::from)?)
    };
    make().map_err(|error| Fault::new(format!("the texts do not fit a workbook: {error}")))
}

/// An archive as it would be on any system. The crate notes in each entry where it was written.
fn repacked(archive: &[u8]) -> ZipResult<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(archive))?;
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    let options =
        SimpleFileOptions::default().system(System::Unix).last_modified_time(DateTime::DEFAULT);
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index)?;
        writer.start_file(entry.name()?, options)?;
        io::copy(&mut entry, &mut writer)?;
    }
    Ok(writer.finish()?.into_inner())
}

fn last_column(table: &Table) -> u16 {
    FIRST_TEXT_COLUMN + table.columns.len() as u16 + SPARE_COLUMNS - 1
}

fn fill(sheet: &mut Worksheet, table: &Table) -> Result<(), XlsxError> {
    let text = Format::new().set_num_format(AS_TEXT);
    let faint = text.clone().set_font_color(Color::RGB(0x666666));
    let number = Format::new().set_align(FormatAlign::Left);
    let heading = text.clone().set_bold().set_background_color(HEADER_FILL);
    for (column, width) in [24, 44, 8].into_iter().enumerate() {
        sheet.set_column_width(column as u16, width)?;
    }
    sheet.set_column_range_width(FIRST_TEXT_COLUMN, last_column(table), 26)?;
    sheet.set_column_range_format(FIRST_TEXT_COLUMN, last_column(table), &text)?;
    let headings = HEADINGS.into_iter().chain(table.columns.iter().map(String::as_str));
    sheet.write_row_with_format(0, 0, headings, &heading)?;
    sheet.set_freeze_panes(1, 0)?;
    for (row, line) in (1..).zip(&table.lines) {
        sheet.write_row_with_format(row, 0, [&line.key, &line.place_and_original()], &faint)?;
        sheet.write_with_format(row, 2, line.width.map(|width| width as u32), &number)?;
        sheet.write_row_with_format(row, FIRST_TEXT_COLUMN, &line.texts, &text)?;
    }
    Ok(())
}

/// Colours each text that is too long or missing, and warns as one that is too long is entered. The
/// formulas are those of the first text, D2, and move along from there.
fn mark_as_typed(sheet: &mut Worksheet, table: &Table) -> Result<(), XlsxError> {
    let (last_row, last_column) = (table.lines.len().max(1) as u32, last_column(table));
    let marks = [
        ("=AND(ISNUMBER($C2),LEN(D2)>$C2)", TOO_LONG_FILL),
        ("=AND(D$1<>\"\",$A2<>\"\",D2=\"\")", MISSING_FILL),
    ];
    for (rule, fill) in marks {
        let look = Format::new().set_background_color(fill);
        let mark = ConditionalFormatFormula::new().set_rule(rule).set_format(look);
        sheet.add_conditional_format(1, FIRST_TEXT_COLUMN, last_row, last_column, &mark)?;
    }
    let warning = DataValidation::new()
        .allow_custom("=OR($C2=\"\",LEN(D2)<=$C2)".into())
        .set_error_style(DataValidationErrorStyle::Warning)
        .set_error_title("Too long")?
        .set_error_message("The screen has room for only as many letters as \"width\" says.")?;
    sheet.add_data_validation(1, FIRST_TEXT_COLUMN, last_row, last_column, &warning)?;
    Ok(())
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK")
        && ZipArchive::new(Cursor::new(bytes))
            .is_ok_and(|archive| archive.index_for_name("xl/workbook.xml").is_some())
}

/// Reads the first sheet that has the header.
pub fn read(bytes: &[u8]) -> Result<Table, Fault> {
    let size = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?.decompressed_size();
    if size.is_some_and(|size| size > MOST_UNPACKED_MEGABYTES << 20) {
        let limit = MOST_UNPACKED_MEGABYTES;
        return Err(Fault::new(format!("the workbook unpacks to more than {limit} MB")));
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for name in workbook.sheet_names() {
        let rows = match rows(&mut workbook, &name) {
            Err(calamine::XlsxError::NotAWorksheet(_)) => continue,
            rows => rows.map_err(damaged)?,
        };
        if rows.iter().any(Row::is_header) {
            return grid::table(&rows);
        }
    }
    grid::table(&[])
}

fn damaged(cause: impl Display) -> Fault {
    Fault::new(format!("this is no workbook, or a damaged one ({cause}). Save it again as .xlsx"))
}

/// A sheet's rows, read cell by cell: one stray cell far down would make a whole range huge.
fn rows(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<Vec<Row>, calamine::XlsxError> {
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    let mut rows: Vec<Row> = Vec::new();
    while let Some(cell) = reader.next_cell()? {
        let ((row, column), text) = (cell.get_position(), as_shown(cell.get_value()));
        if text.is_empty() || column >= MOST_COLUMNS {
            continue;
        }
        let (number, column) = (row as usize + 1, column as usize);
        let mut row = (rows.pop_if(|last| last.number == number))
            .unwrap_or(Row { number, cells: Vec::new() });
        row.cells.resize(row.cells.len().max(column + 1), String::new());
        row.cells[column] = text;
        rows.push(row);
    }
    Ok(rows)
}

/// A cell as text, also where the spreadsheet has taken it for a number, a time or a date.
fn as_shown(cell: &DataRef) -> String {
    const MINUTES_A_DAY: f64 = 24.0 * 60.0;
    match cell {
        DataRef::Empty => String::new(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(is_true) => is_true.to_string().to_uppercase(),
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            let minutes = (time.as_f64() * MINUTES_A_DAY).round() as u32;
            format!("{}:{:02}", minutes / 60, minutes % 60)
        }
        DataRef::DateTime(date) if date.as_f64() < 100_000.0 => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        DataRef::DateTime(number) => number.as_f64().to_string(),
    }
}
