#pragma once

#include "import/readers/bcl/statement.h"
#include "targets/bcr/simulated/control.h"

#include <tl/expected.hpp>

namespace midihorst::bcr::simulated {

/// The unit's answer to a line.
enum class Error : Byte {
    None = 0,
    UnknownKeyword = 1,
    NoKeyword = 2,
    ItemMissing = 3,
    OtherModel = 4,
    BadRevision = 5,
    NoRevision = 6,
    NoSection = 8,
    NoSuchElement = 9,
    NotANumber = 10,
    OutOfRange = 11,
    WrongWord = 12,
    WrongSection = 13,
    ArgumentCount = 14,
    TooMuchData = 15,
    OutOfSequence = 22,
};

/// By the letter that stands for it in the table of statements.
enum class Section : char {
    None = '-',
    Global = 'g',
    Preset = 'p',
    Encoder = 'e',
    Fader = 'f',
    Button = 'b'
};

/// Of a statement that begins with a dot. The items of a .tx line are left to itemsIn().
Error checkSetting(const bcl::Statement& statement, Section section);

/// `pattern` has a word for each argument, such as "0..127|off". One that begins with ? may be missing.
Error checkArguments(std::span<const bcl::Argument> arguments, const QString& pattern);

tl::expected<Items, Error> itemsIn(const bcl::Statement& statement, Section section);

} // namespace midihorst::bcr::simulated
