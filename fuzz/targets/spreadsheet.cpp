#include "import/readers/sheet/spreadsheet.h"

#include "exports/spreadsheet_writer.h"
#include "fuzz/harness.h"

namespace midihorst::fuzz {

void run(ByteView input)
{
    const auto sheet = parseSpreadsheet(asChars(input).toByteArray(), "fuzz.csv");
    if (!sheet) {
        require(!sheet.error().cause.isEmpty(), "a refusal has a cause");
        return;
    }
    const auto again = parseSpreadsheet(toSpreadsheet(sheet->collection), "again.csv");
    require(again.has_value(), "what was written opens");
    require(again->collection == sheet->collection, "what was written reads the same");
    for (const Device& device : sheet->collection.devices)
        exercise(device);
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    // The first rows of a device run many times faster than all of them.
    constexpr int rowsPerSeed = 24;
    std::vector<Bytes> seeds{
        bytesOf("Title\nmodule;name;cc;labels\nFilter;'=Cut;21,0;Off|\\u0020On\n;Res;22\n")};
    for (const Device& device : devicesIn(sample))
        seeds.push_back(
            bytesOf(toSpreadsheet({.devices = {device}}).split('\n').mid(0, rowsPerSeed).join('\n')));
    return seeds;
}

} // namespace midihorst::fuzz
