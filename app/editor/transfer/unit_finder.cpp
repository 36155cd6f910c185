#include "app/editor/transfer/unit_finder.h"

#include "app/common/target_choice.h"
#include "app/editor/transfer/notes.h"
#include "app/editor/widgets/background.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "targets/presets/preset_target.h"

namespace midihorst::editor {
namespace {

struct UnitAnswer {
    std::optional<Destination> unit;
    SlotSurvey survey;
};

/// Another maker's unit does not understand the question, so it is asked in its own language.
void askInOtherLanguages(SlotSurvey& survey, const Destination& unit, const Profile& profile)
{
    const presets::PresetTarget& wanted = *unit.target->readable();
    QStringList asked{wanted.extension()};
    for (const TargetEntry& entry : allTargets()) {
        const auto target = entry.make(profile);
        const presets::PresetTarget* other = target->readable();
        if (survey.model || !other || asked.contains(other->extension()))
            continue;
        asked << other->extension();
        if (const auto identity = other->identify(unit.route))
            survey = {.model = identity->model, .unit = identity->text()};
    }
}

UnitAnswer askUnit(const Profile& profile, const UnitChoice& choice, TargetId target)
{
    const auto unit = chooseDestination(profile, choice, target);
    if (!unit)
        return {{}, {.failure = unit.error().text()}};
    UnitAnswer answer{{}, unit->target->survey(unit->route)};
    SlotSurvey& survey = answer.survey;
    askInOtherLanguages(survey, *unit, profile);
    // One that would not list its slots can still be written, if the user says to go on.
    if (survey.model == target)
        answer.unit = *unit;
    else if (survey.model)
        survey.failure = Text::tr("Found: %1.").arg(survey.unit) + ' ' +
                         Text::tr("That is not the controller that you chose.");
    return answer;
}

} // namespace

UnitFinder::UnitFinder(Environment& environment, TargetId target, QFormLayout& form)
    : QObject(form.parentWidget()), m_environment(environment), m_target(target),
      m_output(new PortBox(midi::Direction::Out, controllerPorts(environment.settings(), target).output)),
      m_input(new PortBox(midi::Direction::In, controllerPorts(environment.settings(), target).input)),
      m_answer(plainLabel())
{
    m_way->addItems({Text::tr("A simulated %1").arg(modelName(target)),
                     Text::tr("The %1 on these ports").arg(modelName(target))});
    m_way->setCurrentIndex(m_output->port().isEmpty() ? 0 : 1);
    m_output->setAccessibleName(Text::tr("Output"));
    m_input->setAccessibleName(Text::tr("Input"));
    m_find->setText(Text::tr("Find"));
    m_find->setToolTip(Text::tr("Asks these two ports, and no others, what is there"));
    for (QPushButton* button : {m_find, m_switch})
        button->setAutoDefault(false);

    auto* ports = new QHBoxLayout;
    ports->addWidget(m_output, 1);
    ports->addWidget(new QLabel(Text::tr("Input")));
    ports->addWidget(m_input, 1);
    ports->addWidget(m_find);
    auto* answer = new QHBoxLayout;
    m_answer->setMinimumHeight(m_answer->fontMetrics().lineSpacing() * 2);
    answer->addWidget(m_answer, 1);
    answer->addWidget(m_switch);
    form.addRow(Text::tr("To"), m_way);
    form.addRow(Text::tr("Output"), ports);
    form.addRow(QString(), answer);

    connect(m_way, &QComboBox::activated, this, &UnitFinder::redirect);
    for (const PortBox* box : {m_output, m_input}) {
        connect(box, &QComboBox::activated, this, [this] {
            m_way->setCurrentIndex(1);
            redirect();
        });
    }
    connect(m_output, &PortBox::listed, this, [this](const QString& trouble) {
        if (std::exchange(m_missingPorts, trouble) != trouble)
            showAnswer();
    });
    connect(m_find, &QPushButton::clicked, this, [this] {
        m_way->setCurrentIndex(1);
        remember(m_target);
        redirect();
    });
    connect(m_switch, &QPushButton::clicked, this, [this] { remember(m_survey.model.value_or(m_target)); });
    connect(&environment, &Environment::settingsChanged, this, [this](const Settings& before) {
        const Settings& now = m_environment.settings();
        const UnitPorts chosen = controllerPorts(now, m_target);
        if (chosen != controllerPorts(before, m_target)) {
            m_output->offerNames(now.portNames, chosen.output);
            m_input->offerNames(now.portNames, chosen.input);
            m_way->setCurrentIndex(1);
        } else if (now.api == before.api && now.portNames == before.portNames) {
            return;
        }
        listPorts();
        m_unit.reset();
        m_survey = {};
        m_outdated = m_asking;
        showAnswer();
    });
    listPorts();
}

void UnitFinder::listPorts()
{
    for (PortBox* box : {m_output, m_input})
        box->listPortsOf(m_environment.midi());
}

void UnitFinder::remember(TargetId target)
{
    Settings settings = m_environment.settings();
    settings.target = target;
    controllerPort(settings, target, midi::Direction::Out) = m_output->port();
    controllerPort(settings, target, midi::Direction::In) = m_input->port();
    m_environment.setSettings(settings);
}

void UnitFinder::redirect()
{
    m_survey = {};
    Q_EMIT redirected();
    ask();
}

void UnitFinder::ask()
{
    m_unit.reset();
    // Two questions at once would mix up their answers.
    m_outdated = m_asking;
    const Settings& settings = m_environment.settings();
    const Route route = routeInSettings(settings, m_environment.midi(), m_target);
    const bool picked = route.namesItsPorts() && shownPorts() == controllerPorts(settings, m_target);
    if (!m_asking && (isSimulated() || picked)) {
        m_asking = true;
        inBackground(
            this,
            [profile = m_environment.profile(), target = m_target,
             choice = isSimulated() ? UnitChoice(BuiltInUnit{}) : UnitChoice(route)] {
                return askUnit(profile, choice, target);
            },
            [this](const UnitAnswer& answer) {
                m_asking = false;
                if (m_outdated)
                    return ask();
                m_unit = answer.unit;
                m_survey = answer.survey;
                showAnswer();
            });
    }
    showAnswer();
}

void UnitFinder::setEnabled(bool enabled)
{
    for (QWidget* widget : std::initializer_list<QWidget*>{m_way, m_output, m_input, m_switch})
        widget->setEnabled(enabled);
    m_find->setEnabled(enabled && !m_output->port().isEmpty() && !m_input->port().isEmpty());
}

QString UnitFinder::describeAnswer() const
{
    if (!m_survey.failure.isEmpty() && !m_asking)
        return m_survey.failure;
    if (!m_missingPorts.isEmpty())
        return m_missingPorts;
    if (isSimulated())
        return Text::tr(
            "Nothing goes to a port. For your own unit, choose its output and input, and click Find.");
    if (m_asking)
        return Text::tr("Asking the unit…");
    if (m_unit)
        return Text::tr("Found: %1.").arg(m_survey.unit);
    const QString invitation = Text::tr("Choose the unit's output and input, and click Find.");
    return m_target == TargetId::Electra || m_target == TargetId::ElectraMini
               ? invitation + ' ' + Text::tr("Take its third USB port, often called CTRL.")
               : invitation;
}

void UnitFinder::showAnswer()
{
    const bool failed = !m_asking && !m_survey.failure.isEmpty();
    showNote(m_answer, describeAnswer(), failed ? std::optional(Severity::Warning) : std::nullopt);
    const TargetId answered = m_survey.model.value_or(m_target);
    m_switch->setText(Text::tr("Switch to the %1").arg(modelName(answered)));
    m_switch->setVisible(failed && answered != m_target);
    Q_EMIT changed();
}

} // namespace midihorst::editor
