//! A layer between RON and the schema, for files that people type. It accepts what can mean only
//! one thing: a name in another letter case, and a whole number with `.0`. Of a number that does
//! not fit, it says what would.

use std::fmt;

use serde::de::{
    self, Deserialize, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess,
    VariantAccess, Visitor,
};

type Names = &'static [&'static str];

/// Wraps each of serde's parties in turn, so that the layer reaches every depth of the file.
pub struct Lenient<T> {
    inner: T,
    /// The fields or variants among which the next identifier is looked up.
    names: Names,
}

impl<T> Lenient<T> {
    pub fn new(inner: T) -> Self {
        Self::among(&[], inner)
    }

    fn among(names: Names, inner: T) -> Self {
        Self { inner, names }
    }
}

macro_rules! read_whole_numbers {
    ($($method:ident: $type:ty,)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            let range = WholeNumber { min: <$type>::MIN.into(), max: <$type>::MAX.into() };
            visitor.visit_i64(self.inner.deserialize_any(range)?)
        }
    )*};
}

macro_rules! pass_on {
    ($($method:ident($($argument:ident: $type:ty),*),)*) => {$(
        fn $method<V: Visitor<'de>>(
            self,
            $($argument: $type,)*
            visitor: V,
        ) -> Result<V::Value, D::Error> {
            self.inner.$method($($argument,)* Lenient::new(visitor))
        }
    )*};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Lenient<D> {
    type Error = D::Error;

    read_whole_numbers! {
        deserialize_u8: u8, deserialize_u16: u16, deserialize_u32: u32,
        deserialize_i8: i8, deserialize_i16: i16, deserialize_i32: i32, deserialize_i64: i64,
    }

    pass_on! {
        deserialize_any(), deserialize_ignored_any(), deserialize_bool(), deserialize_u64(),
        deserialize_f32(), deserialize_f64(), deserialize_char(), deserialize_str(),
        deserialize_string(), deserialize_bytes(), deserialize_byte_buf(), deserialize_option(),
        deserialize_unit(), deserialize_seq(), deserialize_map(), deserialize_tuple(length: usize),
        deserialize_unit_struct(name: &'static str), deserialize_newtype_struct(name: &'static str),
        deserialize_tuple_struct(name: &'static str, length: usize),
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: Names,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.inner.deserialize_struct(name, fields, Lenient::among(fields, visitor))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: Names,
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.inner.deserialize_enum(name, variants, Lenient::among(variants, visitor))
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.inner.deserialize_identifier(Identifier(Lenient::among(self.names, visitor)))
    }
}

macro_rules! visit_plainly {
    ($($method:ident($($value:ident: $type:ty)?),)*) => {$(
        fn $method<E: de::Error>(self, $($value: $type)?) -> Result<V::Value, E> {
            self.inner.$method($($value)?)
        }
    )*};
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Lenient<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.inner.expecting(f)
    }

    visit_plainly! {
        visit_bool(value: bool), visit_i64(value: i64), visit_u64(value: u64),
        visit_f32(value: f32), visit_f64(value: f64), visit_char(value: char),
        visit_str(value: &str), visit_borrowed_str(value: &'de str), visit_string(value: String),
        visit_bytes(value: &[u8]), visit_none(), visit_unit(),
    }

    fn visit_some<D: Deserializer<'de>>(self, reader: D) -> Result<V::Value, D::Error> {
        self.inner.visit_some(Lenient::new(reader))
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, reader: D) -> Result<V::Value, D::Error> {
        self.inner.visit_newtype_struct(Lenient::new(reader))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<V::Value, A::Error> {
        self.inner.visit_seq(Lenient::new(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.inner.visit_map(Lenient::among(self.names, map))
    }

    fn visit_enum<A: EnumAccess<'de>>(self, choice: A) -> Result<V::Value, A::Error> {
        self.inner.visit_enum(Lenient::among(self.names, choice))
    }
}

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for Lenient<S> {
    type Value = S::Value;

    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<S::Value, D::Error> {
        self.inner.deserialize(Lenient::among(self.names, reader))
    }
}

impl<'de, A: SeqAccess<'de>> SeqAccess<'de> for Lenient<A> {
    type Error = A::Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.inner.next_element_seed(Lenient::new(seed))
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Lenient<A> {
    type Error = A::Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.inner.next_key_seed(Lenient::among(self.names, seed))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, A::Error> {
        self.inner.next_value_seed(Lenient::new(seed))
    }
}

impl<'de, A: EnumAccess<'de>> EnumAccess<'de> for Lenient<A> {
    type Error = A::Error;
    type Variant = Lenient<A::Variant>;

    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Self::Variant), A::Error> {
        let (name, variant) = self.inner.variant_seed(Lenient::among(self.names, seed))?;
        Ok((name, Lenient::new(variant)))
    }
}

impl<'de, A: VariantAccess<'de>> VariantAccess<'de> for Lenient<A> {
    type Error = A::Error;

    fn unit_variant(self) -> Result<(), A::Error> {
        self.inner.unit_variant()
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, A::Error> {
        self.inner.newtype_variant_seed(Lenient::new(seed))
    }

    fn tuple_variant<V: Visitor<'de>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        self.inner.tuple_variant(length, Lenient::new(visitor))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: Names,
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        self.inner.struct_variant(fields, Lenient::among(fields, visitor))
    }
}

/// Reads the name of a field or a variant, and hands it on as the schema spells it.
struct Identifier<V>(Lenient<V>);

impl<'de, V: Visitor<'de>> Visitor<'de> for Identifier<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_str<E: de::Error>(self, typed: &str) -> Result<V::Value, E> {
        let known = self.0.names.iter().find(|name| name.eq_ignore_ascii_case(typed));
        self.0.inner.visit_str(known.copied().unwrap_or(typed))
    }
}

/// Reads a whole number from `min` to `max`.
struct WholeNumber {
    min: i64,
    max: i64,
}

impl WholeNumber {
    fn does_not_fit<E: de::Error>(&self, number: impl fmt::Display) -> E {
        match self.max {
            i64::MAX => E::custom(format!("{number} is far too large")),
            max => E::custom(format!("{number} does not fit: the range is {} to {max}", self.min)),
        }
    }
}

impl Visitor<'_> for WholeNumber {
    type Value = i64;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a whole number")
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<i64, E> {
        if (self.min..=self.max).contains(&number) {
            Ok(number)
        } else {
            Err(self.does_not_fit(number))
        }
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<i64, E> {
        let number = i64::try_from(number).map_err(|_| self.does_not_fit(number))?;
        self.visit_i64(number)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<i64, E> {
        if number.fract() != 0.0 {
            Err(E::custom(format!("a whole number is needed, not {number}")))
        } else if number.abs() >= i64::MAX as f64 {
            Err(self.does_not_fit(format!("{number:e}")))
        } else {
            self.visit_i64(number as i64)
        }
    }
}

/// Reads `text` through the layer.
pub fn from_str<'de, T: Deserialize<'de>>(text: &'de str) -> ron::error::SpannedResult<T> {
    super::ron_options().from_str_seed(text, Lenient::new(std::marker::PhantomData))
}
