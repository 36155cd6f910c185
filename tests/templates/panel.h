#pragma once

#include "play/player.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {

/// A device as the screen plays it. A parameter is named "Module > Parameter", or by itself where that is
/// enough.
class Panel {
public:
    explicit Panel(const Device& device);
    /// From templates/NAME.mhp.
    static Panel bundled(const QString& name);
    /// One module with these parameters and dumps. Fails the test if the screen has a warning for it.
    static Panel of(const QString& xml, int deviceId = 0);

    /// What entering the device sends to a synth that does not answer.
    QStringList requests();
    /// The messages that it sends, with commas between them.
    QString set(const QString& name, int shown);
    std::vector<midi::Message> set(Place place, int shown);
    void hear(ByteView message);

    [[nodiscard]] int shown(const QString& name) const { return shown(find(name)); }
    [[nodiscard]] int shown(Place place) const;
    [[nodiscard]] QString label(const QString& name) const;

private:
    [[nodiscard]] Place find(const QString& name) const;
    /// Lets time pass until nothing more is due.
    std::vector<midi::Message> settle();

    Player m_player;
    Instant m_now;
};

} // namespace midihorst::test
