#pragma once

#include "midi/message.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>

namespace midihorst::electra {

/// A preset as firmware 3.5.4 loads and plays it, with that firmware's traps. It shares no code with the
/// export, so what it sends proves the file. It runs no Lua.
class LoadedPreset {
public:
    /// Empty where the unit answers an upload with NACK.
    static std::optional<LoadedPreset> load(const QByteArray& file);
    /// What the list of slots calls it.
    static QString listedName(const QByteArray& file);

    [[nodiscard]] int controlCount() const { return countOf(m_controls); }

    // A value is what a fader shows, the index of a list's entry, 1 or 0 for a pad, or a relative step.
    /// Nothing for an id that did not load, or a MIDI value that is unchanged.
    midi::Burst move(int id, int value);
    /// -1 for a list that has no entry with its MIDI value.
    [[nodiscard]] int value(int id) const;
    /// The label, or else the number.
    [[nodiscard]] QString text(int id) const;

    /// What the PATCH REQUEST button sends.
    [[nodiscard]] midi::Burst patchRequests() const;
    /// Takes the values from a SysEx message that is one of the preset's responses.
    void hear(ByteView message);

private:
    /// Device, type and number. Controls with the same have one MIDI value, and the first one's message.
    using Identity = std::tuple<int, QString, int>;

    struct Dial {
        QString type;
        QJsonObject value;
        QJsonObject message;
        Identity identity;
        int min = 0;
        int max = 0;
        /// For a pad, off and on.
        int midiMin = 0;
        int midiMax = 0;
        std::vector<std::pair<int, QString>> items;
        /// Where the device keeps its SysEx template.
        Byte templateId = 0;
    };
    struct Synth {
        int channel = 1;
        QJsonArray patch;
        std::map<Byte, QJsonArray> templates;
        /// It wraps round.
        Byte nextTemplateId = 1;
    };

    void addControl(const QJsonObject& control, const std::map<int, QJsonArray>& overlays);
    [[nodiscard]] static int faderToMidi(const Dial& dial, int shown);
    [[nodiscard]] midi::Burst send(const Dial& dial, int midiValue) const;
    [[nodiscard]] midi::Message fillTemplate(const QJsonArray& data, int device, int number) const;
    void applyRules(int device, const QJsonArray& rules, ByteView data);

    std::map<int, Synth> m_devices;
    std::map<int, Dial> m_controls;
    std::map<Identity, int> m_values;
    std::map<Identity, int> m_firstControl;
};

} // namespace midihorst::electra
