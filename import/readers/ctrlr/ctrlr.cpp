#include "base/text.h"
#include "import/readers/ctrlr/panel_control.h"
#include "import/readers/ctrlr/panel_file.h"
#include "import/readers/ctrlr/panel_names.h"
#include "import/readers/ctrlr/shared_words.h"
#include "import/readers/readers.h"
#include "model/rules.h"

#include <deque>

namespace midihorst {
namespace {

bool namesScript(const PanelNode& modulator, PanelKey key)
{
    const QString method = modulator.text(key).trimmed();
    return !method.isEmpty() && method != "-- None";
}

PanelState savedStateOf(const PanelNode& panel)
{
    PanelState state;
    const QString saved = panel.text(PanelKey::Globals);
    const auto numbers = splitOutsideQuotes(saved, u':');
    for (std::size_t index = 0; index < std::min(numbers.size(), state.globals.size()); ++index)
        state.globals.at(index) = leadingInteger(numbers[index]);
    for (const PanelNode& modulator : panel.children) {
        const int value = modulator.integer(PanelKey::Value);
        state.values.insert(modulator.text(PanelKey::Name), value);
        const auto linked = static_cast<std::size_t>(modulator.integer(PanelKey::LinkedGlobal, -1));
        if (linked < state.globals.size() && state.globals.at(linked) < 0)
            state.globals.at(linked) = value;
    }
    return state;
}

/// Controls of which one remark speaks.
struct ControlRoll {
    QStringList titles;
    int line = 0;
};

class CtrlrReader {
public:
    CtrlrReader(const PanelNode& panel, DescriptionBuilder& builder)
        : m_panel(panel), m_builder(builder), m_state(savedStateOf(panel)), m_sections(panel)
    {
    }

    void describe()
    {
        const QString device = tidyName(m_panel.text(PanelKey::Device));
        const QString name = tidyName(m_panel.text(PanelKey::Name));
        m_builder.beginSynth(tidyName(m_panel.text(PanelKey::Vendor)),
                             !device.isEmpty() || name == "Ctrlr Panel" ? device : name);
        for (const PanelNode& modulator : m_panel.children) {
            if (modulator.kind == PanelNode::Kind::Modulator && !m_builder.isOverLimit())
                readModulator(modulator);
        }
        nameControls();
        for (const DescribedParameter* parameter : shareOutWords(m_sharers)) {
            remarkOn(
                titleOf(parameter->name, parameter->notes), parameter->line,
                Text::tr(
                    "Its expression takes in other controls or variables. They count as they were saved."));
        }
        remarkOnRoll(m_scripted,
                     Text::tr("Controls that depend on Lua, which is never run, are left out (%1): %2"));
        remarkOnRoll(
            m_alsoScripted,
            Text::tr("Controls that send their message, but without the Lua that goes with it (%1): %2"));
        remarkOnRoll(m_silent, Text::tr("Controls that send no message are left out (%1): %2"));
        addInOrder();
    }

private:
    struct Taken {
        DescribedParameter parameter;
        ControlNames names;
        QPoint corner;
    };

    /// With the modulator's name, which is the only one that is unique.
    static QString titleOf(const QString& name, const QString& identifier)
    {
        return name.isEmpty() || name == identifier ? identifier : name + " (" + identifier + ')';
    }

    static void enrol(ControlRoll& roll, const QString& title, int line)
    {
        roll.line = roll.titles.isEmpty() ? line : roll.line;
        roll.titles << '"' + title + '"';
    }

    void remarkOnRoll(const ControlRoll& roll, const QString& text)
    {
        if (!roll.titles.isEmpty())
            m_builder.remark(text.arg(QString::number(roll.titles.size()), roll.titles.join(", ")),
                             roll.line);
    }

    void remarkOn(const QString& title, int line, const QString& text)
    {
        m_builder.remark(Text::tr("\"%1\": %2").arg(title, text), line);
    }

    void readModulator(const PanelNode& modulator)
    {
        const int line = modulator.line;
        const ControlNames names = namesOfModulator(modulator);
        const QString title = titleOf(names.printed, tidyName(modulator.text(PanelKey::Name)));
        const bool runsScript =
            namesScript(modulator, PanelKey::LuaChange) ||
            modulator.child(PanelNode::Kind::Component).text(PanelKey::UiType) == "uiCustomComponent";
        const auto message = readPanelMessage(modulator.child(PanelNode::Kind::Midi));
        if (namesScript(modulator, PanelKey::LuaValue) || (message && message->needsLua))
            return enrol(m_scripted, title, line);
        if (!message)
            return m_builder.leaveOut(title, message.error().cause, line);
        if (std::holds_alternative<Off>(message->message)) {
            if (runsScript || isPanelControl(modulator))
                enrol(runsScript ? m_scripted : m_silent, title, line);
            return;
        }
        auto control = evaluateControl(modulator, *message, m_state, m_builder);
        if (!control)
            return m_builder.leaveOut(title, control.error().cause, line);
        if (control->needsLua)
            return enrol(m_scripted, title, line);
        if (m_builder.isOverLimit())
            return;
        if (modulator.integer(PanelKey::Mute) != 0)
            control->remarks << Text::tr("It is muted in the panel, and sends here.");
        if (runsScript)
            enrol(m_alsoScripted, title, line);
        for (const QString& remark : std::as_const(control->remarks))
            remarkOn(title, line, remark);
        for (const auto& [index, value] : control->globalsTaken) {
            m_builder.remarkOnce(
                Text::tr("The panel's variable k%1 is sent as %2, as it is when Ctrlr opens the panel.")
                    .arg(QString::number(index, 16), toHex(Bytes{static_cast<Byte>(value)})),
                line);
        }
        take(modulator, names, std::move(*control));
    }

    void take(const PanelNode& modulator, const ControlNames& names, PanelControl control)
    {
        const PanelNode& midi = modulator.child(PanelNode::Kind::Midi);
        const int channel = midi.integer(PanelKey::OwnChannel) != 0
                                ? midi.integer(PanelKey::Channel, 1)
                                : m_panel.integer(PanelKey::OutputChannel, 1);
        const PanelPositions& positions = control.positions;
        Address address{.message = control.message, .bits = control.bits};
        address.positions = {mappingOf(positions.firstShown, control.sent), positions.names, positions.saved};
        const qsizetype entries =
            address.positions->mapping.list.size() + (control.readsOthers ? countOf(control.sent) : 0);
        if (!m_builder.countWork(entries, modulator.line))
            return;
        DescribedParameter parameter{.section = m_sections.sectionOf(modulator),
                                     .notes = tidyName(modulator.text(PanelKey::Name)),
                                     .addresses = {std::move(address)},
                                     .channel = std::clamp(channel, 1, channelCount),
                                     .line = modulator.line};
        if (positions.isButton)
            parameter.button = Action::Toggle;
        m_taken.push_back({std::move(parameter), names, boundsOfModulator(modulator).topLeft()});
        if (control.readsOthers)
            m_sharers.push_back({&m_taken.back().parameter, std::move(control.sent)});
    }

    /// What is printed beside a control often tells it from its neighbours only together with its place.
    void nameControls()
    {
        QHash<std::pair<QString, QString>, int> namesakes;
        for (const Taken& taken : m_taken)
            ++namesakes[{taken.parameter.section, taken.names.printed.toLower()}];
        for (auto& [parameter, names, corner] : m_taken) {
            const bool tells =
                !names.printed.isEmpty() && namesakes[{parameter.section, names.printed.toLower()}] == 1;
            parameter.name = tells || names.given.isEmpty() ? names.printed : names.given;
            if (parameter.name.isEmpty())
                parameter.name = parameter.notes;
        }
    }

    /// Sections as the file first names them, and their controls row by row.
    void addInOrder()
    {
        constexpr int rowHeight = 40;
        QHash<QString, qsizetype> ranks;
        for (const Taken& taken : m_taken)
            ranks.insert(taken.parameter.section, ranks.value(taken.parameter.section, ranks.size()));
        std::ranges::stable_sort(m_taken, {}, [&](const Taken& taken) {
            const QPoint corner = taken.parameter.section.isEmpty() ? QPoint() : taken.corner;
            return std::tuple(ranks.value(taken.parameter.section), corner.y() / rowHeight, corner.x());
        });
        for (Taken& taken : m_taken)
            m_builder.add(std::move(taken.parameter));
    }

    const PanelNode& m_panel;
    DescriptionBuilder& m_builder;
    PanelState m_state;
    PanelSections m_sections;
    /// A deque, as m_sharers points into it.
    std::deque<Taken> m_taken;
    std::vector<WordMember> m_sharers;
    ControlRoll m_scripted;
    ControlRoll m_alsoScripted;
    ControlRoll m_silent;
};

} // namespace

Result<Description> readCtrlr(const QByteArray& content, const QString& file)
{
    return readPanelFile(content, file).and_then([&](const PanelNode& panel) {
        DescriptionBuilder builder(file);
        CtrlrReader(panel, builder).describe();
        return builder.finish(noControllersFound());
    });
}

} // namespace midihorst
