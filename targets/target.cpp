#include "targets/target.h"

#include "base/files.h"
#include "base/text.h"

namespace midihorst {

QString modelName(TargetId target)
{
    switch (target) {
    case TargetId::MidiBox:
        return "MIDIbox";
    case TargetId::Electra:
        return "Electra One";
    case TargetId::ElectraMini:
        return "Electra One Mini";
    case TargetId::Bcr2000:
        return "BCR2000";
    case TargetId::Bcf2000:
        return "BCF2000";
    case TargetId::Screen:
        break;
    }
    return Text::tr("Screen");
}

Job uploadJob(const Destination& destination, const Upload& upload)
{
    return {[target = destination.target, upload](const SessionContext& context) {
                return target->openSession(upload, context);
            },
            destination.route};
}

Result<void> saveFiles(const Target& target, const Device& device, Slot slot, const QString& path)
{
    const auto files = target.files(device, slot, path);
    if (!files)
        return fail(files.error());
    for (const OutputFile& file : *files) {
        if (auto written = writeFile(file.path, asChars(file.content)); !written)
            return written;
    }
    return {};
}

} // namespace midihorst
