#pragma once

#include "midi/named_ports.h"

#include <QComboBox>

#include <optional>

namespace midihorst::editor {

/// Chooses a MIDI port, or none. It lists them in the background, and keeps a chosen one that is absent.
class PortBox : public QComboBox {
    Q_OBJECT

public:
    PortBox(midi::Direction direction, const QString& chosen);

    /// The list follows the ports that come and go. If the system knows the user's own names, they come
    /// first.
    void listPortsOf(const std::shared_ptr<midi::System>& system);
    /// For names that are still being edited.
    void offerNames(const midi::PortNames& names, const QString& chosen);
    /// The name to remember; empty for none.
    [[nodiscard]] QString port() const { return currentData().toString(); }

Q_SIGNALS:
    /// `trouble` says why there are no ports, and is empty if there are some.
    void listed(const QString& trouble);

protected:
    bool event(QEvent* event) override;

private:
    void relist();
    void present(const QString& chosen);

    midi::Direction m_direction;
    std::shared_ptr<midi::System> m_system;
    std::unique_ptr<midi::Subscription> m_subscription;
    midi::PortNames m_names;
    /// Empty until they have been listed.
    std::optional<std::vector<midi::PortInfo>> m_ports;
};

} // namespace midihorst::editor
