#include "app/common/settings.h"

#include "base/text.h"
#include "base/write_errors.h"
#include "targets/target_list.h"

#include <QDir>
#include <QFileInfo>

namespace midihorst {
namespace {

// In the order of their enums.
QStringList wordsFor(Language /*any*/)
{
    return {"system", "en", "de"};
}

QStringList wordsFor(Theme /*any*/)
{
    return {"system", "light", "dark"};
}

class SettingsReader {
public:
    void operator()(const char* key, QString& value) const { value = m_store.value(key, value).toString(); }
    void operator()(const char* key, std::optional<QString>& value) const
    {
        if (m_store.contains(key))
            value = m_store.value(key).toString();
    }
    void operator()(const char* key, QStringList& value) const
    {
        value = m_store.value(key, value).toStringList();
    }
    void operator()(const char* key, bool& value) const
    {
        // QVariant::toBool() would take any other word, even "no", for true.
        const QString word = m_store.value(key).toString().toLower();
        if (word == "true" || word == "false")
            value = word == "true";
    }
    void operator()(const char* key, Milliseconds& value) const
    {
        const auto number = parseInteger(m_store.value(key).toString());
        if (number && *number > 0)
            value = Milliseconds(*number);
    }
    void operator()(const char* key, std::optional<midi::Api>& value) const
    {
        value = midi::apiNamed(m_store.value(key).toString());
    }
    void operator()(const char* key, std::optional<TargetId>& value) const
    {
        const auto entry = std::ranges::find(allTargets(), m_store.value(key).toString(), &TargetEntry::name);
        if (entry != allTargets().end())
            value = entry->id;
    }
    void operator()(const char* key, midi::PortNames& names) const
    {
        QSettings store = settingsStore();
        store.beginReadArray(key);
        // The first release stored no size.
        const int count = countOf(store.childGroups());
        for (int index = 0; index < count; ++index) {
            store.setArrayIndex(index);
            const auto text = [&](const char* field) { return store.value(field).toString(); };
            const QString name = text("name").trimmed();
            if (!name.isEmpty() && !midi::findPortName(names, name))
                names.push_back({name, text("output"), text("input")});
        }
        store.endArray();
    }
    template <typename Enum>
        requires std::is_enum_v<Enum>
    void operator()(const char* key, Enum& value) const
    {
        if (const qsizetype index = wordsFor(value).indexOf(m_store.value(key).toString()); index >= 0)
            value = static_cast<Enum>(index);
    }

private:
    QSettings m_store = settingsStore();
};

struct SettingsWriter {
    void operator()(const char* key, const QVariant& value) { store.setValue(key, value); }
    /// A template, so that a plain QString does not convert to it.
    template <std::same_as<QString> String>
    void operator()(const char* key, const std::optional<String>& value)
    {
        if (value)
            store.setValue(key, *value);
        else
            store.remove(key);
    }
    void operator()(const char* key, Milliseconds value)
    {
        store.setValue(key, static_cast<int>(value.count()));
    }
    void operator()(const char* key, std::optional<midi::Api> value)
    {
        store.setValue(key, value ? midi::apiNames[static_cast<int>(*value)] : QString());
    }
    void operator()(const char* key, std::optional<TargetId> value)
    {
        if (value)
            store.setValue(key, std::ranges::find(allTargets(), *value, &TargetEntry::id)->name);
        else
            store.remove(key);
    }
    void operator()(const char* key, const midi::PortNames& names)
    {
        store.remove(key);
        store.beginWriteArray(key, countOf(names));
        for (int index = 0; index < countOf(names); ++index) {
            store.setArrayIndex(index);
            store.setValue("name", names[index].name);
            store.setValue("output", names[index].output);
            store.setValue("input", names[index].input);
        }
        store.endArray();
    }
    template <typename Enum>
        requires std::is_enum_v<Enum>
    void operator()(const char* key, Enum value)
    {
        store.setValue(key, wordsFor(value)[static_cast<int>(value)]);
    }

    QSettings store = settingsStore();
};

template <typename Value>
void carryChange(Value& target, const Value& before, const Value& after)
{
    if (before != after)
        target = after;
}

void carryChange(midi::PortNames& target, const midi::PortNames& before, const midi::PortNames& after)
{
    // Name by name, a renamed port would lose its place in the list.
    if (target == before) {
        target = after;
        return;
    }
    std::erase_if(target, [&](const midi::PortName& port) {
        return midi::findPortName(before, port.name) && !midi::findPortName(after, port.name);
    });
    for (const midi::PortName& port : after) {
        const midi::PortName* known = midi::findPortName(before, port.name);
        const midi::PortName old = known ? *known : midi::PortName{};
        const auto same = std::ranges::find_if(
            target, [&](const midi::PortName& other) { return other.isCalled(port.name); });
        if (same != target.end()) {
            for (const auto field : {&midi::PortName::name, &midi::PortName::output, &midi::PortName::input})
                carryChange((*same).*field, old.*field, port.*field);
        } else if (port != old) {
            target.push_back(port);
        }
    }
}

/// Calls `visit` with each key, and that setting of each of `settings`.
template <typename Visitor, typename... S>
void visitSettings(const Visitor& visit, S&... settings)
{
    visit("midi/api", settings.api...);
    visit("editor/target", settings.target...);
    visit("transfer/output", settings.controllerOutput...);
    visit("transfer/input", settings.controllerInput...);
    visit("transfer/one-way", settings.timing.oneWay...);
    visit("transfer/timeout", settings.timing.timeout...);
    visit("transfer/one-way-wait", settings.timing.oneWayWait...);
    visit("transfer/pause", settings.timing.pause...);
    visit("transfer/profile", settings.profilePath...);
    visit("transfer/risk-accepted", settings.riskAccepted...);
    visit("electra/output", settings.electra.output...);
    visit("electra/input", settings.electra.input...);
    visit("electra-mini/output", settings.electraMini.output...);
    visit("electra-mini/input", settings.electraMini.input...);
    visit("bcr2000/output", settings.bcr2000.output...);
    visit("bcr2000/input", settings.bcr2000.input...);
    visit("bcf2000/output", settings.bcf2000.output...);
    visit("bcf2000/input", settings.bcf2000.input...);
    visit("play/synth-output", settings.play.synthOutput...);
    visit("play/synth-input", settings.play.synthInput...);
    visit("play/keyboard", settings.play.keyboard...);
    visit("play/knobs", settings.play.knobs...);
    visit("play/knobs-output", settings.play.knobsOutput...);
    visit("play/daw", settings.play.daw...);
    visit("play/knob-map", settings.knobMap...);
    visit("stage/output", settings.stageOutput...);
    visit("stage/input", settings.footSwitchInput...);
    visit("player/output", settings.playerOutput...);
    visit("editor/language", settings.language...);
    visit("editor/theme", settings.theme...);
    visit("port-names", settings.portNames...);
}

std::vector<std::pair<QString*, midi::Direction>> portChoicesOf(Settings& settings)
{
    using enum midi::Direction;
    PlayPorts& play = settings.play;
    std::vector<std::pair<QString*, midi::Direction>> choices{
        {&play.synthOutput, Out}, {&play.synthInput, In},   {&play.keyboard, In},
        {&play.knobs, In},        {&play.knobsOutput, Out}, {&settings.footSwitchInput, In}};
    for (const TargetEntry& entry : allTargets()) {
        for (const midi::Direction direction : {Out, In}) {
            if (entry.id != TargetId::Screen)
                choices.emplace_back(&controllerPort(settings, entry.id, direction), direction);
        }
    }
    for (std::optional<QString>* output : {&settings.stageOutput, &settings.playerOutput}) {
        if (*output)
            choices.emplace_back(&**output, Out);
    }
    return choices;
}

} // namespace

QString& controllerPort(Settings& settings, TargetId target, midi::Direction direction)
{
    const bool out = direction == midi::Direction::Out;
    const auto portOf = [out](UnitPorts& ports) -> QString& { return out ? ports.output : ports.input; };
    switch (target) {
    case TargetId::Electra:
        return portOf(settings.electra);
    case TargetId::ElectraMini:
        return portOf(settings.electraMini);
    case TargetId::Bcr2000:
        return portOf(settings.bcr2000);
    case TargetId::Bcf2000:
        return portOf(settings.bcf2000);
    case TargetId::MidiBox:
    case TargetId::Screen:
        break;
    }
    return out ? settings.controllerOutput : settings.controllerInput;
}

UnitPorts controllerPorts(Settings settings, TargetId target)
{
    return {controllerPort(settings, target, midi::Direction::Out),
            controllerPort(settings, target, midi::Direction::In)};
}

void renamePorts(Settings& settings, const QStringList& names)
{
    midi::PortNames& ports = settings.portNames;
    for (const auto& [choice, direction] : portChoicesOf(settings)) {
        if (const midi::PortName* used = midi::findPortName(ports, *choice))
            *choice = names.at(used - ports.data());
    }
    qsizetype index = 0;
    for (midi::PortName& port : ports)
        port.name = names.at(index++);
}

bool forgetPortName(Settings& settings, const QString& name)
{
    const midi::PortName* port = midi::findPortName(settings.portNames, name);
    if (!port)
        return false;
    for (const auto& [choice, direction] : portChoicesOf(settings)) {
        if (port->isCalled(*choice))
            *choice = port->hardware(direction);
    }
    settings.portNames.erase(settings.portNames.begin() + (port - settings.portNames.data()));
    return true;
}

QSettings settingsStore()
{
#ifdef Q_OS_WIN
    // Elsewhere Qt heeds the variable itself.
    if (const QString home = qEnvironmentVariable("XDG_CONFIG_HOME"); QDir::isAbsolutePath(home))
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
#endif
    return {QSettings::IniFormat, QSettings::UserScope, "midihorst", "midihorst"};
}

Settings loadSettings()
{
    Settings settings;
    const SettingsReader reader;
    visitSettings(reader, settings);
    return settings;
}

Settings withChanges(Settings target, const Settings& before, const Settings& after)
{
    visitSettings([](const char* /*key*/, auto& value, const auto& old,
                     const auto& now) { carryChange(value, old, now); },
                  target, before, after);
    return target;
}

Result<void> saveSettings(const Settings& settings, const Settings& before)
{
    const Settings stored = loadSettings();
    const Settings merged = withChanges(stored, before, settings);
    SettingsWriter writer;
    visitSettings(
        [&writer](const char* key, const auto& value, const auto& old) {
            if (value != old)
                writer(key, value);
        },
        merged, stored);
    writer.store.sync();
    if (writer.store.status() == QSettings::AccessError)
        return fail(withFolderTrouble(Text::tr("The settings cannot be saved."),
                                      QFileInfo(writer.store.fileName()).path()),
                    writer.store.fileName());
    return {};
}

} // namespace midihorst
