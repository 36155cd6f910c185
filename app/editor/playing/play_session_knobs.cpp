// The mapping, and what else must follow a control through the template's edits.

#include "app/editor/playing/play_session.h"
#include "base/files.h"
#include "base/text.h"
#include "play/live/mapping_file.h"

namespace midihorst::editor {

QString PlaySession::mappingPath() const
{
    return dataPath("knobs") + '/' + m_key + ".json";
}

void PlaySession::readMapping()
{
    const Result<Mapping> kept = loadMapping(mappingPath());
    m_mappingTrouble = kept ? QString()
                            : Text::tr("The knobs that were learnt cannot be read. Their file is kept. %1")
                                  .arg(kept.error().text());
    m_mapping = m_keptMapping = kept.value_or(Mapping());
    m_mapping.relocate(*m_device);
    playMapping();
}

void PlaySession::writeMapping()
{
    if (m_mapping == m_keptMapping)
        return;
    const Result<void> saved = saveMapping(m_mapping, mappingPath());
    m_mappingTrouble =
        saved ? QString() : Text::tr("The knobs cannot be saved. %1").arg(saved.error().text());
    if (saved)
        m_keptMapping = m_mapping;
    else
        notify(m_mappingTrouble);
}

void PlaySession::playMapping()
{
    act([mapping = m_mapping](Instrument& instrument, Instant now) { instrument.setMapping(mapping, now); });
    Q_EMIT mappingChanged();
}

void PlaySession::setMapping(const Mapping& mapping)
{
    if (!isOpen())
        return;
    m_mapping = mapping;
    m_mapping.relocate(*m_device);
    writeMapping();
    playMapping();
}

void PlaySession::listenToKnobs(bool listening)
{
    act([listening](Instrument& instrument, Instant) { instrument.listenToKnobs(listening); });
}

void PlaySession::relocateLocks(const Device& edited)
{
    std::vector<ControlMark> marks;
    std::vector<ControlMark*> pointers;
    marks.reserve(m_locked.size());
    pointers.reserve(m_locked.size());
    for (const Place place : std::exchange(m_locked, {}))
        pointers.push_back(&marks.emplace_back(ControlMark::of(*m_device, place)));
    relocate(pointers, edited);
    for (const ControlMark& mark : marks) {
        if (!mark.isLost)
            m_locked.insert(mark.place);
    }
}

void PlaySession::showKnobs(const InstrumentNews& news)
{
    std::vector<Place> moved;
    for (const auto& [place, position] : news.knobPositions) {
        if (std::exchange(m_shown[place.parameterIndex()].knob, position) != position)
            moved.push_back(place);
    }
    if (!moved.empty())
        Q_EMIT knobPositionsChanged(moved);
    for (const midi::Message& message : news.knobMessages)
        Q_EMIT knobHeard(message);
}

} // namespace midihorst::editor
