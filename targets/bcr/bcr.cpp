#include "targets/bcr/bcr.h"

#include "base/files.h"
#include "base/text.h"
#include "import/readers/bcl/statement.h"
#include "model/validator.h"
#include "targets/bcr/panel.h"
#include "targets/bcr/preset_text.h"
#include "targets/bcr/protocol.h"
#include "targets/bcr/simulated/unit.h"
#include "targets/bcr/writer.h"
#include "targets/presets/preset_target.h"
#include "targets/presets/unit_session.h"

namespace midihorst::bcr {
namespace {

using presets::Preset;

Usage usageOf(const Layout& layout, const Hardware& hardware)
{
    int elements = 0;
    int fullest = 0;
    for (const Page& page : layout.pages) {
        elements += countOf(page.elements);
        fullest = std::max(fullest, page.cost);
    }
    return {layout.pagesNeeded, presetCount,
            Text::tr("Presets: %1 of %2").arg(layout.pagesNeeded).arg(presetCount),
            Text::tr("Parameters on the unit: %1. The fullest preset takes %2 of its %3 bytes.")
                .arg(elements)
                .arg(fullest)
                .arg(hardware.memory)};
}

Bytes syxOf(const QStringList& lines, const Hardware& hardware)
{
    Bytes bytes;
    int index = 0;
    for (const QString& line : lines) {
        if (!line.isEmpty())
            append(bytes, bcl::toBytes({anyUnit, hardware.modelByte, index++, line.trimmed()}));
    }
    return bytes;
}

class BControl : public presets::PresetTarget {
public:
    explicit BControl(const Hardware& hardware) : m_hardware(hardware) {}

    [[nodiscard]] TargetId model() const override { return m_hardware.id; }
    [[nodiscard]] QString extension() const override { return "bcl"; }
    [[nodiscard]] int slotCount() const override { return presetCount; }

    [[nodiscard]] Assessment assess(const Device& device) const override
    {
        const Layout layout = layOut(device, m_hardware);
        Assessment assessment{validate(device), usageOf(layout, m_hardware),
                              warningsOf(layout.losses, device), countOf(layout.pages)};
        std::ranges::copy(assessment.losses, std::back_inserter(assessment.problems));
        return assessment;
    }

    [[nodiscard]] std::vector<Face> faces(const Device& device) const override
    {
        return facesOf(device, layOut(device, m_hardware), m_hardware);
    }

    [[nodiscard]] Result<std::vector<Preset>> presetsOf(const Device& device) const override
    {
        const Problems problems = validate(device);
        if (const auto error = std::ranges::find_if(problems, &Problem::isError); error != problems.end())
            return fail(Notice{error->text, placeOf(device, *error)}.text());
        return writePresets(device, layOut(device, m_hardware), m_hardware);
    }

    [[nodiscard]] Result<std::vector<OutputFile>> files(const Device& device, Slot slot,
                                                        const QString& path) const override
    {
        const Result<std::vector<Preset>> written = presetsOf(device);
        if (!written)
            return fail(written.error());
        if (const auto fits = checkRoom(*this, slot, countOf(*written)); !fits)
            return fail(fits.error());
        const QStringList lines = linesStoring(*written, slot);
        if (extensionOf(path) == "syx")
            return std::vector<OutputFile>{{path, syxOf(lines, m_hardware)}};
        const QByteArray text = (lines.join('\n') + '\n').toLatin1();
        return std::vector<OutputFile>{{path, Bytes(text.begin(), text.end())}};
    }

    [[nodiscard]] Result<Preset> presetIn(const QByteArray& file) const override
    {
        return sendablePreset(file, m_hardware);
    }

    [[nodiscard]] bool readsBackAs(const Preset& sent, const Preset& read) const override
    {
        return dumpsAs(sent.content, read.content);
    }

    [[nodiscard]] QString doubtAbout(const Preset& read) const override
    {
        return doubtAboutDump(read.content);
    }

    [[nodiscard]] std::unique_ptr<presets::Protocol> makeProtocol() const override
    {
        return bcr::makeProtocol();
    }

    [[nodiscard]] std::unique_ptr<presets::UnitModel> makeModel() const override
    {
        return std::make_unique<simulated::Unit>(m_hardware);
    }

private:
    Hardware m_hardware;
};

} // namespace

std::shared_ptr<const Target> makeTarget(const Hardware& hardware)
{
    return std::make_shared<BControl>(hardware);
}

} // namespace midihorst::bcr
