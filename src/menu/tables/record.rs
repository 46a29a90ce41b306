//! How records and constants are declared once, for the builder, the Rust player and the C one.

/// The offset of a record in the tables.
pub type Ref = usize;
/// The number of a page, an item, a value or the like.
pub type Ordinal = usize;
/// One of a value's numbers.
pub type Number = i32;
pub type Word = u16;
pub type Byte = u8;

/// The types that a record's field can have. Each is stored with its low byte first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    Byte,
    Word,
    Ordinal,
    Number,
    Ref,
}

/// The bytes that one program gives the types whose size varies: as few as will do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Widths {
    pub ordinal: usize,
    pub number: usize,
    pub reference: usize,
}

impl Widths {
    pub fn of(self, scalar: Scalar) -> usize {
        match scalar {
            Scalar::Byte => 1,
            Scalar::Word => 2,
            Scalar::Ordinal => self.ordinal,
            Scalar::Number => self.number,
            Scalar::Ref => self.reference,
        }
    }
}

/// The name and the type of each of a record's fields, in their order.
pub type Fields = &'static [(&'static str, Scalar)];

pub trait Record {
    const FIELDS: Fields;

    /// Makes a record of what `next` gives for each field in turn.
    fn from_fields(next: impl FnMut(Scalar) -> i64) -> Self;

    fn fields(&self) -> impl Iterator<Item = (Scalar, i64)>;
}

/// Declares each struct as a [`Record`], and lists them all in `RECORDS`.
macro_rules! records {
    ($($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident: $scalar:ident,)* })*) => {
        $(
            $(#[$doc])*
            #[derive(Clone, Copy, Debug, Default)]
            pub struct $name { $($(#[$field_doc])* pub $field: $scalar,)* }

            impl Record for $name {
                const FIELDS: Fields = &[$((stringify!($field), Scalar::$scalar),)*];

                fn from_fields(mut next: impl FnMut(Scalar) -> i64) -> Self {
                    Self { $($field: next(Scalar::$scalar) as $scalar,)* }
                }

                fn fields(&self) -> impl Iterator<Item = (Scalar, i64)> {
                    [$((Scalar::$scalar, self.$field as i64),)*].into_iter()
                }
            }
        )*
        pub const RECORDS: &[(&str, Fields)] = &[$((stringify!($name), $name::FIELDS),)*];
    };
}

/// Declares each byte as a constant, and lists them all in `CONSTANTS`.
macro_rules! constants {
    ($($(#[$doc:meta])* $name:ident = $byte:expr;)*) => {
        $($(#[$doc])* pub const $name: u8 = $byte;)*
        pub const CONSTANTS: &[(&str, u8)] = &[$((stringify!($name), $name),)*];
    };
}

pub(super) use {constants, records};
