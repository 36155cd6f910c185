#include "fuzz/harness.h"
#include "import/layout/layout.h"
#include "import/readers/readers.h"
#include "import/readers/sheet/spreadsheet.h"

namespace midihorst::fuzz {

void run(ByteView input)
{
    const QByteArray content = asChars(input).toByteArray();
    const bool recognised = isMidiGuide(content);
    const auto description = readMidiGuide(content, "fuzz.csv");
    if (!description) {
        require(!description.error().cause.isEmpty(), "a refusal has a cause");
        return;
    }
    require(recognised, "what can be read is recognised");
    for (const DescribedSynth& synth : description->synths) {
        require(!synth.parameters.empty(), "a synth has parameters");
        for (const DescribedParameter& parameter : synth.parameters)
            require(!parameter.addresses.empty() && parameter.line > 0,
                    "a parameter has a message and a line");
    }
    for (const Device& device : layOut(*description, {}).devices)
        exercise(device);
}

std::vector<Bytes> seedsFrom(const QByteArray& /*sample*/)
{
    return {
        bytesOf("manufacturer,device,section,parameter_name,cc_msb,cc_lsb,cc_min_value,cc_max_value,nrpn_msb,"
                "nrpn_lsb,nrpn_min_value,nrpn_max_value,orientation,usage\n"
                "Acme,Box,Filter,Cutoff,3,35,0,16383,1,2,0,1023,centered,0~63: Low; 64: Mid\n"
                "Acme,Box,,Wave,9,,0,127,,,,,0-based,\"0-63: Saw, 64-127: Square\"\n"),
        bytesOf("device;sound_name;midi_channel;note_number_min_value;note_number_max_value;"
                "note_number_default_value\nBox;Kick;10;36;40;38\n")};
}

} // namespace midihorst::fuzz
