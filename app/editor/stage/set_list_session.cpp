#include "app/editor/stage/set_list_session.h"

#include "app/editor/preferences/tool_output_box.h"
#include "app/editor/widgets/background.h"

namespace midihorst::editor {
namespace {

const char* pedalKey(PedalRole role)
{
    return role == PedalRole::Next ? "stage/nextPedal" : "stage/previousPedal";
}

} // namespace

SetListSession::SetListSession(Environment& environment, QObject* parent)
    : QObject(parent), m_environment(environment)
{
    for (const PedalRole role : {PedalRole::Next, PedalRole::Previous}) {
        if (const auto remembered = Pedal::fromText(settingsStore().value(pedalKey(role)).toString()))
            m_switches.emplace(role, *remembered);
    }
    connect(&m_file, &SetListFile::edited, this, &SetListSession::reparse);
    connect(&m_file, &SetListFile::replaced, this, [this] {
        m_stepper.load(m_file.parse());
        Q_EMIT listChanged();
        Q_EMIT changed();
    });
    connect(&m_file, &SetListFile::stateChanged, this, &SetListSession::changed);
    connect(&environment, &Environment::settingsChanged, this, &SetListSession::connectPorts);
}

void SetListSession::reparse()
{
    m_stepper.replaceList(m_file.parse());
    Q_EMIT listChanged();
    Q_EMIT changed();
}

void SetListSession::setPortsOpen(bool open)
{
    m_portsOpen = open;
    connectPorts();
}

QString SetListSession::outputName() const
{
    return toolOutput(m_environment.settings(), &Settings::stageOutput);
}

void SetListSession::chooseInput(const QString& name)
{
    Settings settings = m_environment.settings();
    settings.footSwitchInput = name;
    m_environment.setSettings(settings);
}

void SetListSession::connectPorts()
{
    const bool sameSystem = std::exchange(m_system, m_environment.midi()) == m_environment.midi();
    const auto renew = [&](Link& link, const QString& chosen) {
        const QString name = m_portsOpen ? chosen : QString();
        if (sameSystem && link.name == name)
            return false;
        link = {name};
        return !name.isEmpty();
    };
    const QString outputBefore = m_output.name;
    if (renew(m_output, outputName())) {
        m_output.port =
            std::make_unique<midi::HeldPort>(m_system, m_output.name, [this](const QString& trouble) {
                m_output.trouble = trouble;
                if (!trouble.isEmpty())
                    m_stepper.forgetSent();
                Q_EMIT changed();
            });
    }
    if (m_output.name != outputBefore)
        m_stepper.forgetSent();
    if (renew(m_input, inputName())) {
        m_input.port = std::make_unique<midi::HeldPort>(
            m_system, m_input.name,
            onGuiThread(this, [this](const midi::Message& message) { hear(message); }),
            [this](const QString& trouble) {
                m_input.trouble = trouble;
                // A release may have gone unheard.
                for (auto& [role, footSwitch] : m_switches)
                    footSwitch = FootSwitch(footSwitch.pedal());
                Q_EMIT changed();
            });
    }
    Q_EMIT changed();
}

void SetListSession::send(midi::Burst burst)
{
    if (m_output.port && !burst.empty())
        m_output.port->send(std::move(burst));
    if (!m_output.port || !m_output.trouble.isEmpty())
        m_stepper.forgetSent();
    Q_EMIT changed();
}

std::optional<Pedal> SetListSession::pedal(PedalRole role) const
{
    const auto found = m_switches.find(role);
    return found == m_switches.end() ? std::nullopt : std::optional(found->second.pedal());
}

void SetListSession::setPedal(PedalRole role, const std::optional<Pedal>& pedal)
{
    std::erase_if(m_switches, [&](const auto& entry) {
        return entry.first == role || (pedal && entry.second.pedal().source == pedal->source);
    });
    if (pedal)
        m_switches.emplace(role, *pedal);
    QSettings store = settingsStore();
    for (const PedalRole each : {PedalRole::Next, PedalRole::Previous}) {
        const auto kept = this->pedal(each);
        store.setValue(pedalKey(each), kept ? kept->toText() : QString());
    }
    Q_EMIT changed();
}

void SetListSession::hear(const midi::Message& message)
{
    if (!m_portsOpen)
        return;
    Q_EMIT heard(message);
    for (auto& [role, footSwitch] : m_switches) {
        if (!footSwitch.isPress(message))
            continue;
        Q_EMIT pressed(role);
        if (m_pedalsStep)
            send(role == PedalRole::Next ? m_stepper.next() : m_stepper.previous());
    }
}

} // namespace midihorst::editor
