#include "targets/presets/faulty_unit.h"

#include "base/files.h"
#include "base/text.h"
#include "emulator/virtual_ports.h"
#include "targets/presets/archive.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>

namespace midihorst::presets {

FaultyUnit::FaultyUnit(const PresetTarget& target, std::vector<UnitFault> faults)
    : m_model(target.makeModel()), m_modelName(modelName(target.model())), m_slotCount(target.slotCount()),
      m_faults(std::move(faults))
{
}

Result<void> FaultyUnit::keepIn(const QString& memoryPath)
{
    const QString path = memoryPath.isEmpty()
                             ? dataPath("virtual-" + plainFileName(m_modelName).toLower() + ".json")
                             : memoryPath;
    const auto file = QFile::exists(path) ? readFile(path) : QByteArray();
    if (!file)
        return fail(file.error());
    const QJsonObject memory = QJsonDocument::fromJson(*file).object();
    if (!file->isEmpty() && memory["unit"].toString() != m_modelName)
        return fail(
            Text::tr("This is not the memory of a simulated %1. Choose another file.").arg(m_modelName),
            path);
    for (Slot slot; slot.index < m_slotCount; ++slot.index) {
        if (const QJsonValue preset = memory[QString::number(slot.number())]; preset.isObject())
            m_model->store(slot, presetFromJson(preset.toObject()));
    }
    m_path = path;
    m_saved = contents();
    return {};
}

Result<midi::Burst> FaultyUnit::receive(ByteView message)
{
    using enum UnitFault::Kind;
    ++m_received;
    if (suffers(Lose) || suffers(Unplug))
        return {};
    const Mishap quiet = suffers(Misstore) ? Mishap::Misstore : Mishap::None;
    midi::Burst replies = m_model->receive(message, suffers(Refuse) ? Mishap::Refuse : quiet);
    if (suffers(Mute))
        replies.clear();
    if (suffers(Gap) && !replies.empty())
        replies.erase(replies.begin() + countOf(replies) / 2);
    if (const auto saved = m_model->mayStore(message) ? saveChanges() : Result<void>(); !saved)
        return fail(saved.error());
    return replies;
}

bool FaultyUnit::suffers(UnitFault::Kind kind) const
{
    return std::ranges::any_of(m_faults, [&](const UnitFault& fault) {
        return fault.kind == kind &&
               (kind >= UnitFault::Kind::Refuse ? m_received >= fault.at : m_received == fault.at);
    });
}

std::vector<std::optional<Preset>> FaultyUnit::contents() const
{
    std::vector<std::optional<Preset>> all(m_slotCount);
    for (Slot slot; slot.index < m_slotCount; ++slot.index)
        all[slot.index] = m_model->stored(slot);
    return all;
}

Result<void> FaultyUnit::saveChanges()
{
    if (m_path.isEmpty())
        return {};
    const auto now = contents();
    if (now == m_saved)
        return {};
    QJsonObject memory{{"unit", m_modelName}};
    for (Slot slot; slot.index < m_slotCount; ++slot.index) {
        if (const auto& preset = now[slot.index])
            memory[QString::number(slot.number())] = toJson(*preset);
    }
    return writeFile(m_path, QJsonDocument(memory).toJson()).map([&] { m_saved = now; });
}

Route routeTo(const std::shared_ptr<FaultyUnit>& unit, const QString& port)
{
    return routeInProcess(port, [unit](const midi::Message& message) { return unit->receive(message); });
}

} // namespace midihorst::presets
