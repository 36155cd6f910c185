#pragma once

#include "import/readers/bcl/tx.h"
#include "import/readers/description_builder.h"

namespace midihorst::bcl {

/// A parameter for each message that the element sends, as far as there is one; the rest is remarked on.
std::vector<DescribedParameter> parametersOf(const Element& element, DescriptionBuilder& builder);

} // namespace midihorst::bcl
