#pragma once

#include "model/format_version.h"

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

// Attributes that this version does not know, or that the type has no use for, end up in `preserved`.
AttributeResult<Parameter> parameterFrom(RawAttributes attributes,
                                         FormatVersion version = FormatVersion::Two);
AttributeResult<Dump> dumpFrom(RawAttributes attributes, FormatVersion version = FormatVersion::Two);
/// A module's.
MenuEntry entryFrom(RawAttributes attributes, FormatVersion version = FormatVersion::Two);
/// Sets the device's entry and its own settings.
AttributeResult<void> readDeviceAttributes(Device& device, RawAttributes attributes,
                                           FormatVersion version = FormatVersion::Two);

struct Attribute {
    const char* name;
    QString value;
};

// Defaults are left out.
std::vector<Attribute> attributesOf(const Parameter& parameter);
std::vector<Attribute> attributesOf(const Dump& dump);
std::vector<Attribute> attributesOf(const MenuEntry& entry);
std::vector<Attribute> attributesOf(const Device& device);

/// Whether version 1 would take an attribute of that name as one of this parameter's settings.
bool readsAttribute(const Parameter& parameter, const QString& name);

/// The attributes of a parameter in version 1, in the order they are written.
inline constexpr std::array parameterAttributeNames{
    "name",     "description", "type",     "control",       "channel",     "number",
    "mode",     "bits",        "min",      "max",           "scale",       "accelerate",
    "bank-msb", "bank-lsb",    "velocity", "range",         "action",      "message",
    "convert",  "value-at",    "checksum", "checksum-from", "checksum-at", "buffer-at"};

// The attributes that version 2 adds.
inline constexpr std::array newParameterAttributeNames{
    "start",  "zero",           "step",         "sign",     "width",     "field",
    "buffer", "buffer-convert", "buffer-field", "envelope", "short-name"};
inline constexpr std::array newDumpAttributeNames{"name", "channel", "match"};
inline constexpr std::array newDeviceAttributeNames{"device-id", "gap"};
inline constexpr std::array newLabelAttributeNames{"send"};
inline constexpr std::array newModuleAttributeNames{"short-name"};
inline constexpr std::array newBankAttributeNames{"name"};
inline constexpr const char* shortLabelAttributeName = "short";

} // namespace midihorst
