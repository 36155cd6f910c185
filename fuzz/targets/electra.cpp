#include "fuzz/description.h"
#include "import/readers/readers.h"

namespace midihorst::fuzz {

void run(ByteView input)
{
    exercise(readElectra(asChars(input).toByteArray(), "fuzz"));
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    if (!sample.contains("\"deviceId\""))
        return {};
    return {bytesOf(sample)};
}

} // namespace midihorst::fuzz
