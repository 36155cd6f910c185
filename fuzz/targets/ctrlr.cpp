#include "fuzz/description.h"
#include "import/readers/readers.h"

namespace midihorst::fuzz {

void run(ByteView input)
{
    auto description = readCtrlr(asChars(input).toByteArray(), "fuzz");
    // The binary form has no lines.
    for (int index = 0; description && index < countOf(description->synths.front().parameters); ++index)
        ++description->synths.front().parameters[index].line;
    exercise(description);
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    if (!sample.contains("midiMessageType"))
        return {};
    return {bytesOf(sample), bytesOf(qCompress(sample).mid(4))};
}

} // namespace midihorst::fuzz
