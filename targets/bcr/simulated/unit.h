#pragma once

#include "targets/bcr/simulated/grammar.h"
#include "targets/bcr/simulated/memory.h"
#include "targets/presets/unit_model.h"

namespace midihorst::bcr::simulated {

/// A BCR2000 or BCF2000 with firmware 1.10 and device ID 1. It checks the global setup but keeps none, and
/// its elements do not follow incoming MIDI or each other.
class Unit : public presets::UnitModel {
public:
    explicit Unit(const Hardware& hardware) : m_hardware(hardware) {}

    midi::Burst receive(ByteView message, presets::Mishap mishap) override;
    [[nodiscard]] bool mayStore(ByteView message) const override
    {
        return asChars(message).contains("$store");
    }
    [[nodiscard]] std::optional<presets::Preset> stored(Slot slot) const override;
    void store(Slot slot, const presets::Preset& preset) override;

    /// Carries out one line.
    Error run(const QString& line, presets::Mishap mishap = presets::Mishap::None);

    // The front panel.
    midi::Burst select(Slot slot);
    /// Of the working preset.
    Control& control(Seat seat);
    /// EDIT and LEARN.
    [[nodiscard]] midi::Burst request() const { return outputOf(m_working.entry); }

private:
    Error runSelector(const bcl::Statement& statement, presets::Mishap mishap);
    Error runRevision(const bcl::Statement& statement);
    Error selectElement(const bcl::Statement& statement, Section section);
    Error runSetting(const bcl::Statement& statement);
    Error addItems(const bcl::Statement& statement, std::vector<Items>& lines) const;
    Control& selected();
    [[nodiscard]] const PresetMemory& presetAt(int index) const;
    [[nodiscard]] midi::Message reply(Command command, Bytes data) const;
    [[nodiscard]] midi::Message nameMessage(int index) const;

    Hardware m_hardware;
    std::map<Slot, PresetMemory> m_presets;
    PresetMemory m_working;
    PresetMemory m_blank;
    int m_nextIndex = 0;
    bool m_inBlock = false;
    Section m_section = Section::None;
    /// A selector with a bad number goes back to the last element of its kind.
    std::map<Section, int> m_selected;
};

} // namespace midihorst::bcr::simulated
