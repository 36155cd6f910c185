#include "app/editor/transfer/target_row.h"

#include "app/common/target_choice.h"
#include "app/editor/preferences/preferences_dialog.h"
#include "app/editor/widgets/background.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "emulator/virtual_ports.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace midihorst::editor {

TargetRow::TargetRow(Environment& environment) : m_environment(environment)
{
    auto* ports = new QPushButton(Text::tr("Ports…"));
    ports->setAutoDefault(false);
    m_box->setAccessibleName(Text::tr("To"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_box, 1);
    row->addWidget(ports);
    listTargets(hasPorts());
    connect(ports, &QPushButton::clicked, this,
            [this] { PreferencesDialog(m_environment, window()).exec(); });
    connect(m_box, &QComboBox::currentIndexChanged, this, &TargetRow::changed);
    connect(&environment, &Environment::settingsChanged, this, &TargetRow::followSettings);
}

bool TargetRow::hasPorts() const
{
    return routeInSettings(m_environment.settings(), m_environment.midi(), TargetId::MidiBox).namesItsPorts();
}

bool TargetRow::leadsToEmulator() const
{
    const Settings& settings = m_environment.settings();
    const midi::PortName* named = midi::findPortName(settings.portNames, settings.controllerOutput);
    return (named ? named->output : settings.controllerOutput).contains(emulatorInput, Qt::CaseInsensitive);
}

void TargetRow::listTargets(bool toUnit)
{
    const QSignalBlocker quiet(m_box);
    m_box->clear();
    m_box->addItem(Text::tr("The virtual MIDIbox"));
    const QString onPort = leadsToEmulator() ? Text::tr("The virtual MIDIbox on port \"%1\"")
                                             : Text::tr("The MIDIbox on port \"%1\"");
    m_box->addItem(hasPorts() ? onPort.arg(m_environment.settings().controllerOutput)
                              : Text::tr("A MIDIbox (no ports chosen yet)"));
    m_box->setCurrentIndex(toUnit ? 1 : 0);
}

void TargetRow::followSettings(const Settings& before)
{
    const Settings& now = m_environment.settings();
    const bool rewired = now.controllerOutput != before.controllerOutput ||
                         now.controllerInput != before.controllerInput ||
                         now.timing.oneWay != before.timing.oneWay;
    listTargets(rewired ? hasPorts() : !isVirtual());
    if (now.api != before.api)
        lookForPorts();
    Q_EMIT changed();
}

void TargetRow::lookForPorts()
{
    inBackground(
        this, [system = m_environment.midi()] { return system->list(midi::Direction::Out); },
        [this](const Result<std::vector<midi::PortInfo>>& ports) {
            m_missingPorts = ports ? QString() : ports.error().text();
            if (!ports && isEnabled())
                m_box->setCurrentIndex(0);
            Q_EMIT portsChecked();
        });
}

Result<Destination> TargetRow::destination() const
{
    if (isVirtual())
        return chooseDestination(m_environment.profile(), BuiltInUnit{});
    if (!hasPorts())
        return fail(Text::tr("The MIDIbox has no ports yet. Click Ports to choose them."));
    return m_environment.chosenProfile().and_then([&](const Profile& profile) {
        return chooseDestination(
            profile, routeInSettings(m_environment.settings(), m_environment.midi(), TargetId::MidiBox));
    });
}

bool TargetRow::clearToSend()
{
    if (isVirtual())
        return true;
    if (hasPorts())
        return leadsToEmulator() || acceptsRisk();
    PreferencesDialog(m_environment, window()).exec();
    return false;
}

bool TargetRow::acceptsRisk()
{
    if (m_environment.settings().riskAccepted)
        return true;
    const bool accepted = confirm(
        this, Text::tr("First transfer to a real unit"),
        Text::tr(
            "Midihorst has never been tried on a real MIDIbox. Where it writes is an assumption, and the "
            "controller cannot be read back: with a wrong profile, a transfer could overwrite other "
            "slots.\n\n"
            "Go on only if you could send those again. You will not be asked again."),
        Text::tr("Send anyway"));
    if (accepted) {
        Settings settings = m_environment.settings();
        settings.riskAccepted = true;
        m_environment.setSettings(settings);
    }
    return accepted;
}

} // namespace midihorst::editor
