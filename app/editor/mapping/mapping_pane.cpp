#include "app/editor/mapping/mapping_pane.h"

#include "app/editor/mapping/mapping_list.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/playing/port_choice.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "midi/own_ports.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QHideEvent>
#include <QMenu>
#include <QPushButton>

namespace midihorst::editor {
namespace {

QLabel* mappingHeading(const QString& text)
{
    QLabel* label = plainLabel(text);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    return label;
}

void offerDawPorts(Environment& environment, bool offered)
{
    Settings settings = environment.settings();
    settings.play.daw = offered;
    environment.setSettings(settings);
}

} // namespace

MappingPane::MappingPane(PlaySession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_learnOne(new QPushButton(Text::tr("Learn a knob"))),
      m_learnRow(new QPushButton(Text::tr("Learn a row"))), m_prompt(plainLabel()),
      m_daw(new QCheckBox(Text::tr("Offer ports to a DAW"))), m_trouble(plainLabel()),
      m_list(new MappingList(session))
{
    auto* remove = new QPushButton(Text::tr("Remove"));
    remove->setEnabled(false);
    connect(remove, &QPushButton::clicked, m_list, &MappingList::removeMarked);
    connect(m_list, &QTreeWidget::itemSelectionChanged, remove,
            [=, list = m_list] { remove->setEnabled(!list->selectedItems().isEmpty()); });

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(mappingHeading(Text::tr("Knob box")));
    layout->addLayout(makeKnobBoxPart());
    layout->addWidget(m_prompt);
    layout->addWidget(mappingHeading("DAW"));
    layout->addLayout(makeDawPart());
    layout->addWidget(m_trouble);
    layout->addWidget(m_list, 1);
    layout->addWidget(remove, 0, Qt::AlignRight);

    connect(&session, &PlaySession::knobHeard, this, &MappingPane::hear);
    connect(&session, &PlaySession::aboutToClose, this, &MappingPane::stopLearning);
    connect(&session, &PlaySession::mappingChanged, this, &MappingPane::refresh);
    connect(&session.environment(), &Environment::settingsChanged, this, &MappingPane::refresh);
    refresh();
}

MappingPane::~MappingPane()
{
    if (m_lesson)
        m_session.listenToKnobs(false);
}

QLayout* MappingPane::makeKnobBoxPart()
{
    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    PortBox* input = makePlayPortBox(m_session.environment(), midi::Direction::In, &PlayPorts::knobs);
    PortBox* output = makePlayPortBox(m_session.environment(), midi::Direction::Out, &PlayPorts::knobsOutput);
    form->addRow(Text::tr("From the box"), input);
    form->addRow(Text::tr("To its LED rings"), output);

    m_learnOne->setToolTip(Text::tr("For the control in focus"));
    m_learnRow->setToolTip(Text::tr("Knobs that play whichever group is in focus"));
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_learnOne, m_learnRow}) {
        button->setCheckable(true);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, button](bool begins) {
            stopLearning();
            if (begins && button == m_learnOne && m_session.focus().parameter < 0)
                m_prompt->setText(Text::tr("Click the control that the knob is for first."));
            else if (begins)
                learn(button == m_learnOne ? m_session.focus() : Place{});
        });
    }
    form->addRow(buttons);
    return form;
}

QLayout* MappingPane::makeDawPart()
{
    connect(m_daw, &QCheckBox::clicked, this,
            [this](bool offered) { offerDawPorts(m_session.environment(), offered); });
    auto* give = new QPushButton(Text::tr("Give each control a CC"));
    auto* menu = new QMenu(give);
    give->setMenu(menu);
    QAction* group = menu->addAction(Text::tr("In the group in focus"), this,
                                     [this] { giveControllers(m_session.focus().with(-1)); });
    QAction* bank =
        menu->addAction(Text::tr("In its bank"), this, [this] { giveControllers({m_session.focus().bank}); });
    menu->addAction(Text::tr("In the whole device"), this, [this] { giveControllers({}); });
    connect(menu, &QMenu::aboutToShow, this, [=, &session = m_session] {
        group->setEnabled(session.focus().module >= 0);
        bank->setEnabled(session.focus().bank >= 0);
    });
    m_daw->setEnabled(midi::platformHasOwnPorts);
    give->setEnabled(midi::platformHasOwnPorts);
    QLabel* hint = plainLabel(
        midi::platformHasOwnPorts
            ? Text::tr("It sends to \"%1\" and records from \"%2\".").arg(dawInputName, dawOutputName)
            : Text::tr("Windows has no virtual ports. Use those of a loopback driver as the knob box's."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    auto* layout = new QVBoxLayout;
    layout->addWidget(m_daw);
    layout->addWidget(hint);
    layout->addWidget(give);
    return layout;
}

void MappingPane::addEntries(QMenu& menu, Place place)
{
    if (place.module < 0)
        return;
    const bool isControl = place.parameter >= 0;
    menu.addSeparator();
    menu.addAction(isControl ? Text::tr("Learn a knob") : Text::tr("Learn a row"), this,
                   [this, place] { learn(place); });
    bool hasController = false;
    for (const Assignment& assignment : m_session.mapping().assignments) {
        if (!assignment.isFixedTo(place))
            continue;
        const bool isDaw = assignment.peer == Peer::Daw;
        hasController = hasController || isDaw;
        const QString pattern = isDaw ? Text::tr("Forget the DAW's %1") : Text::tr("Forget the knob %1");
        menu.addAction(pattern.arg(describeKnob(assignment.source)), this, [this, assignment] {
            Mapping mapping = m_session.mapping();
            std::erase(mapping.assignments, assignment);
            m_session.setMapping(mapping);
        });
    }
    if (midi::platformHasOwnPorts && !hasController)
        menu.addAction(isControl ? Text::tr("Give it a CC for a DAW")
                                 : Text::tr("Give each control a CC for a DAW"),
                       this, [this, place] { giveControllers(place); });
}

void MappingPane::learn(Place place)
{
    m_lesson = place.parameter < 0 ? KnobLesson() : KnobLesson(m_session.device(), place);
    m_session.listenToKnobs(true);
    Q_EMIT wantsToBeSeen();
    refresh();
}

void MappingPane::stopLearning()
{
    if (std::exchange(m_lesson, std::nullopt))
        m_session.listenToKnobs(false);
    refresh();
}

void MappingPane::hear(const midi::Message& message)
{
    const auto assignment = m_lesson ? m_lesson->hear(message) : std::nullopt;
    if (!assignment)
        return;
    Mapping mapping = m_session.mapping();
    mapping.assign(*assignment);
    m_session.notify(Text::tr("Learnt: %1").arg(describeKnob(assignment->source)));
    m_session.setMapping(mapping);
    if (m_lesson && m_lesson->isOver())
        stopLearning();
}

void MappingPane::giveControllers(Place place)
{
    Mapping mapping = m_session.mapping();
    const int leftOut = mapping.giveControllers(m_session.device(), place);
    const int given = countOf(mapping.assignments) - countOf(m_session.mapping().assignments);
    QString line = Text::tr("%n controls got a CC.", nullptr, given);
    if (leftOut > 0)
        line += ' ' + Text::tr("No CC was left for %n controls.", nullptr, leftOut);
    m_session.notify(line);
    m_session.setMapping(mapping);
    offerDawPorts(m_session.environment(), true);
    Q_EMIT wantsToBeSeen();
}

QString MappingPane::prompt() const
{
    if (!m_lesson)
        return {};
    if (m_session.environment().settings().play.knobs.isEmpty())
        return Text::tr("Choose the port from the box.");
    if (const auto* knob = std::get_if<GroupKnob>(&m_lesson->target()))
        return Text::tr("Turn knob %1 of the row a little, both ways. After the last, click Done.")
            .arg(knob->index + 1);
    const QString pattern = m_lesson->wantsButton()
                                ? Text::tr("Press the button for \"%1\".")
                                : Text::tr("Turn the knob for \"%1\" a little, both ways.");
    return pattern.arg(std::get<ControlMark>(m_lesson->target()).name);
}

void MappingPane::refresh()
{
    const bool learnsRow = m_lesson && std::holds_alternative<GroupKnob>(m_lesson->target());
    const bool learnsOne = m_lesson && !learnsRow;
    m_learnRow->setChecked(learnsRow);
    m_learnRow->setText(learnsRow ? Text::tr("Done") : Text::tr("Learn a row"));
    m_learnOne->setChecked(learnsOne);
    m_learnOne->setText(learnsOne ? Text::tr("Cancel") : Text::tr("Learn a knob"));
    m_prompt->setText(prompt());
    m_daw->setChecked(m_session.environment().settings().play.daw);
    showProblem(m_trouble, Severity::Error, m_session.mappingTrouble());
    m_trouble->setVisible(!m_session.mappingTrouble().isEmpty());
}

void MappingPane::hideEvent(QHideEvent* event)
{
    // Out of sight, nothing would say why the knobs are dead.
    if (!event->spontaneous())
        stopLearning();
}

} // namespace midihorst::editor
