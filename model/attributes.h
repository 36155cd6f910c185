#pragma once

#include "model/device.h"

#include <tl/expected.hpp>

namespace midihorst {

// The settings as named text values, with their defaults and spellings: the vocabulary that .mhp
// attributes and spreadsheet columns share.

/// UTF-8, as a parser holds it.
struct RawAttribute {
    std::string_view name;
    std::string_view value;
};
using RawAttributes = std::span<const RawAttribute>;

struct AttributeError {
    /// Which of the given attributes could not be read.
    int index = 0;
    QString cause;
};

template <typename T>
using AttributeResult = tl::expected<T, AttributeError>;

// Attributes that are unknown, or that the type has no use for, end up in the result's `unknown`.
AttributeResult<Parameter> parameterFrom(RawAttributes attributes);
AttributeResult<Dump> dumpFrom(RawAttributes attributes);
MenuEntry entryFrom(RawAttributes attributes);

struct Attribute {
    const char* name;
    QString value;
};

// Defaults are left out.
std::vector<Attribute> attributesOf(const Parameter& parameter);
std::vector<Attribute> attributesOf(const Dump& dump);
std::vector<Attribute> attributesOf(const MenuEntry& entry);

/// Whether this parameter would take an attribute of that name as one of its settings.
bool readsAttribute(const Parameter& parameter, const QString& name);

/// Every attribute of a parameter, in the order they are written.
inline constexpr std::array parameterAttributeNames{
    "name",     "description", "type",     "control",       "channel",     "number",
    "mode",     "bits",        "min",      "max",           "scale",       "accelerate",
    "bank-msb", "bank-lsb",    "velocity", "range",         "action",      "message",
    "convert",  "value-at",    "checksum", "checksum-from", "checksum-at", "buffer-at"};

} // namespace midihorst
