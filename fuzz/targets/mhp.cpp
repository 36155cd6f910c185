#include "xml/mhp.h"

#include "fuzz/harness.h"

namespace midihorst::fuzz {
namespace {

/// Unknown elements and text are written at the end of their owner, where two texts become one.
Collection withoutUnknownChildren(Collection collection)
{
    const auto strip = [](PreservedXml& preserved) {
        preserved.removeIf([](const XmlPiece& piece) { return piece.kind == XmlPiece::Kind::Inside; });
    };
    const auto stripEntry = [&](MenuEntry& entry) {
        strip(entry.preserved);
        for (Dump& dump : entry.dumps)
            strip(dump.preserved);
    };
    strip(collection.preserved);
    for (Device& device : collection.devices) {
        stripEntry(device.entry);
        for (Bank& bank : device.banks) {
            strip(bank.preserved);
            for (Module& module : bank.modules) {
                stripEntry(module.entry);
                for (Parameter& parameter : module.parameters)
                    strip(parameter.preserved);
            }
        }
    }
    return collection;
}

/// White space between the tags within an unknown element is not kept.
QByteArray withoutSpace(const QByteArray& xml)
{
    return xml.simplified().replace(' ', "");
}

} // namespace

void run(ByteView input)
{
    const auto file = parseMhp(asChars(input).toByteArray(), "fuzz.mhp");
    if (!file) {
        require(!file.error().cause.isEmpty(), "a refusal has a cause");
        return;
    }
    const QByteArray written = toMhp(file->collection);
    const auto again = parseMhp(written, "again.mhp");
    require(again.has_value(), "what was written opens");
    if (again->collection != file->collection) {
        require(withoutUnknownChildren(again->collection) == withoutUnknownChildren(file->collection),
                "what was written reads the same");
        require(withoutSpace(toMhp(again->collection)) == withoutSpace(written),
                "a second save loses nothing");
    }
    for (const Device& device : file->collection.devices)
        exercise(device);
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    if (devicesIn(sample).empty())
        return {};
    // A small device runs many times faster than a whole template.
    std::vector<Bytes> seeds{bytesOf(sample)};
    const QByteArray root = sample.contains(R"(version="2")") ? R"(<midihorst version="2">)" : "<midihorst>";
    for (const QByteArray& line : sample.split('\n')) {
        if ((line.contains("<parameter ") || line.contains("<dump ")) && line.endsWith("/>"))
            seeds.push_back(
                bytesOf(root + "<device><bank><modul>" + line + "</modul></bank></device></midihorst>"));
    }
    return seeds;
}

} // namespace midihorst::fuzz
