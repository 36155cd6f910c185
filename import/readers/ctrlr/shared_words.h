#pragma once

#include "import/description.h"

namespace midihorst {

/// A control whose expression merges its value with those of others.
struct WordMember {
    DescribedParameter* parameter = nullptr;
    /// The whole word at each of its positions, with the others as they were saved.
    std::vector<int> words;
};

/// Gives each a field, where the controls with one message share out its bits. Returns the others, which
/// keep sending whole words.
std::vector<const DescribedParameter*> shareOutWords(const std::vector<WordMember>& members);

} // namespace midihorst
