#include "app/editor/widgets/port_box.h"

#include "app/editor/widgets/background.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QHelpEvent>
#include <QToolTip>

namespace midihorst::editor {

PortBox::PortBox(midi::Direction direction, const QString& chosen) : m_direction(direction)
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(20);
    addItem(chosen.isEmpty() ? Text::tr("No port") : chosen, chosen);
}

bool PortBox::event(QEvent* event)
{
    // Hardware names are often longer than the box.
    if (event->type() == QEvent::ToolTip && toolTip().isEmpty()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(currentText()), this);
        return true;
    }
    return QComboBox::event(event);
}

void PortBox::listPortsOf(const std::shared_ptr<midi::System>& system)
{
    if (const auto named = std::dynamic_pointer_cast<midi::NamedPorts>(system))
        offerNames(named->names(), port());
    m_subscription = system->observe(onGuiThread(this, [this] { relist(); }));
    m_system = system;
    relist();
}

void PortBox::relist()
{
    inBackground(
        this, [system = m_system, direction = m_direction] { return system->list(direction); },
        [this](const Result<std::vector<midi::PortInfo>>& ports) {
            m_ports = ports.value_or(std::vector<midi::PortInfo>{});
            present(port());
            if (!ports)
                Q_EMIT listed(ports.error().text());
            else
                Q_EMIT listed(ports->empty() ? Text::tr("There are no MIDI ports. Plug in an interface.")
                                             : QString());
        });
}

void PortBox::offerNames(const midi::PortNames& names, const QString& chosen)
{
    m_names = names;
    present(chosen);
}

void PortBox::present(const QString& chosen)
{
    const QSignalBlocker quiet(this);
    clear();
    addItem(Text::tr("No port"), QString());
    for (const midi::PortName& own : m_names) {
        if (const QString& hardware = own.hardware(m_direction); !hardware.isEmpty())
            addItem(own.name + " (" + hardware + ')', own.name);
    }
    const auto ports = m_ports.value_or(std::vector<midi::PortInfo>{});
    for (const midi::PortInfo& info : ports) {
        // An own name hides the hardware that is called the same.
        if (const QString name = midi::nameToRemember(info, ports); findData(name) < 0)
            addItem(name, name);
    }
    const midi::PortName* own = midi::findPortName(m_names, chosen);
    const QString wanted = own && findData(own->name) >= 0 ? own->name : chosen;
    if (!wanted.isEmpty() && findData(wanted) < 0)
        addItem(m_ports ? Text::tr("%1 (not connected)").arg(wanted) : wanted, wanted);
    setCurrentIndex(std::max(findData(wanted), 0));
}

} // namespace midihorst::editor
