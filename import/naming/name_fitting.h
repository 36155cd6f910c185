#pragma once

#include "import/naming/name_words.h"

#include <bitset>

namespace midihorst {

struct FittedName {
    QString text;
    int loss = 0;                  ///< How much harder it is to read than the full name.
    qsizetype firstWordLength = 0; ///< 0 if the first word was left out.
    std::bitset<maxNameWords> omitted = {};
};

/// The most readable way to abbreviate, join and leave out words so that they fit.
FittedName fitWords(const NameWords& words, int width);

} // namespace midihorst
