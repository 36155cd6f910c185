#include "fuzz/description.h"
#include "import/readers/readers.h"

namespace midihorst::fuzz {

void run(ByteView input)
{
    exercise(readBcl(asChars(input).toByteArray(), "fuzz"));
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    if (!isBclText(sample))
        return {};
    return {bytesOf(sample)};
}

} // namespace midihorst::fuzz
