#include "fuzz/description.h"

#include "import/layout/layout.h"
#include "model/validator.h"
#include "xml/profile_file.h"

namespace midihorst::fuzz {

void exercise(const Result<Description>& description)
{
    if (!description) {
        require(!description.error().cause.isEmpty(), "a refusal has a cause");
        return;
    }
    require(!description->synths.empty() && countOf(description->synths) <= maxDevices,
            "there are synths, within the limit");
    for (const DescribedSynth& synth : description->synths) {
        require(!synth.parameters.empty(), "a synth has parameters");
        for (const DescribedParameter& parameter : synth.parameters)
            require(!parameter.addresses.empty() && parameter.line > 0,
                    "a parameter has a message and a line");
    }
    for (const Device& device : layOut(*description, {}).devices) {
        require(!hasErrors(validate(device, defaultProfile().firmware)), "an imported device has no error");
        exercise(device);
    }
}

} // namespace midihorst::fuzz
