#include "app/editor/preferences/preferences_dialog.h"

#include "app/editor/preferences/port_names_page.h"
#include "app/editor/preferences/target_box.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/number_box.h"
#include "app/editor/widgets/plain.h"
#include "base/files.h"
#include "base/text.h"
#include "xml/profile_file.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace midihorst::editor {
namespace {

/// `names` are in the order of the enum.
template <typename Enum>
void addEnum(QFormLayout& form, const QString& label, Enum& value, const QStringList& names)
{
    auto* box = new QComboBox;
    box->addItems(names);
    box->setCurrentIndex(static_cast<int>(value));
    QObject::connect(box, &QComboBox::currentIndexChanged,
                     [&value](int index) { value = static_cast<Enum>(index); });
    form.addRow(label, box);
}

} // namespace

PreferencesDialog::PreferencesDialog(Environment& environment, QWidget* parent, Tab first)
    : QDialog(parent), m_environment(environment), m_atOpening(environment.settings()),
      m_settings(m_atOpening), m_trouble(plainLabel()), m_namesPage(new PortNamesPage(m_settings))
{
    setWindowTitle(Text::tr("Preferences"));
    m_tabs->addTab(makeControllerPage(), Text::tr("Controller"));
    m_tabs->addTab(makeSynthPage(), Text::tr("Synth"));
    m_tabs->addTab(m_namesPage, Text::tr("Port names"));
    m_tabs->addTab(makeEditorPage(), Text::tr("Editor"));
    m_tabs->setCurrentIndex(static_cast<int>(first));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &PreferencesDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->addButton(Text::tr("Look for ports again"), QDialogButtonBox::ResetRole),
            &QPushButton::clicked, this, &PreferencesDialog::listPorts);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs);
    layout->addWidget(m_trouble);
    layout->addWidget(buttons);
    m_trouble->setMinimumHeight(fontMetrics().lineSpacing() * 3);
    setMinimumWidth(fontMetrics().averageCharWidth() * 115);
    connect(m_namesPage, &PortNamesPage::changed, this, &PreferencesDialog::offerNames);
    offerNames();
    listPorts();
}

PreferencesDialog::~PreferencesDialog()
{
    // Now, as it must not outlive the settings that it edits.
    delete m_namesPage;
}

void PreferencesDialog::offerNames()
{
    for (const auto& [box, port] : m_choices)
        box->offerNames(m_settings.portNames, *port);
}

void PreferencesDialog::listPorts()
{
    const auto system = m_environment.midiFor(m_settings);
    for (const auto& [box, port] : m_choices)
        box->listPortsOf(system);
    m_namesPage->listPortsOf(system);
}

PortBox* PreferencesDialog::addPort(QFormLayout& form, const QString& label, midi::Direction direction,
                                    QString& port)
{
    auto* box = new PortBox(direction, port);
    m_choices.emplace_back(box, &port);
    connect(box, &QComboBox::currentIndexChanged, this, [box, &port] { port = box->port(); });
    if (direction == midi::Direction::Out)
        connect(box, &PortBox::listed, this,
                [this](const QString& trouble) { showProblem(m_trouble, Severity::Warning, trouble); });
    form.addRow(label, box);
    return box;
}

QWidget* PreferencesDialog::addTime(QFormLayout& form, const QString& label, Milliseconds& time, int shortest)
{
    constexpr int longest = 60000;
    auto* box = new NumberBox;
    box->setRange(shortest, longest);
    box->setSuffix(" ms");
    box->setValue(static_cast<int>(time.count()));
    connect(box, &QSpinBox::valueChanged, this, [&time](int value) { time = Milliseconds(value); });
    form.addRow(label, box);
    return box;
}

void PreferencesDialog::addApi(QFormLayout& form)
{
    auto* box = new QComboBox;
    box->addItems({Text::tr("The first that works"), "ALSA", "JACK", "CoreMIDI", "Windows MM"});
    box->setCurrentIndex(m_settings.api ? static_cast<int>(*m_settings.api) + 1 : 0);
    connect(box, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_settings.api = index > 0 ? std::optional(static_cast<midi::Api>(index - 1)) : std::nullopt;
        listPorts();
    });
    form.addRow(Text::tr("MIDI system"), box);
}

void PreferencesDialog::addProfile(QFormLayout& form)
{
    auto* path = new QLineEdit(m_settings.profilePath);
    path->setPlaceholderText(Text::tr("Built in"));
    path->setAccessibleName(Text::tr("Profile"));
    path->setClearButtonEnabled(true);
    connect(path, &QLineEdit::textChanged, this,
            [this](const QString& text) { m_settings.profilePath = text.trimmed(); });
    const FileType type = fileType(FormatId::Profile);
    auto* choose = new QPushButton(Text::tr("Choose…"));
    connect(choose, &QPushButton::clicked, this, [=, this] {
        if (const QString chosen = askOpenPath(this, Text::tr("Profile"), {type}); !chosen.isEmpty())
            path->setText(chosen);
    });
    auto* copy = new QPushButton(Text::tr("New…"));
    copy->setToolTip(Text::tr("Saves a copy of the built-in profile, to correct in a text editor"));
    connect(copy, &QPushButton::clicked, this, [=, this] {
        const QString chosen = askSavePath(this, Text::tr("Profile"), "midibox", {type});
        if (chosen.isEmpty())
            return;
        if (const auto written = writeFile(chosen, defaultProfileText()); !written)
            return showError(this, Text::tr("Profile"), written.error());
        path->setText(chosen);
    });
    auto* row = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{path, choose, copy})
        row->addWidget(widget);
    form.addRow(Text::tr("Profile"), row);
}

QWidget* PreferencesDialog::makeControllerPage()
{
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    Timing& timing = m_settings.timing;
    addApi(*form);
    auto* target = new ChoiceBox;
    target->present(targetChoices(), static_cast<int>(m_settings.chosenTarget()));
    form->addRow(Text::tr("Controller"), target);
    QLabel* elsewhere =
        plainLabel(Text::tr("Choose its ports in the Transfer window, which finds it there."));
    form->addRow(QString(), elsewhere);
    const int firstOfMidiBox = form->rowCount();
    addPort(*form, Text::tr("To the MIDIbox"), midi::Direction::Out, m_settings.controllerOutput);
    QWidget* input =
        addPort(*form, Text::tr("From the MIDIbox"), midi::Direction::In, m_settings.controllerInput);
    auto* oneWay = new QCheckBox(Text::tr("One-way: no return cable, so nothing is confirmed"));
    form->addRow(QString(), oneWay);
    QWidget* timeout = addTime(*form, Text::tr("Timeout for a reply"), timing.timeout, 1);
    QWidget* wait = addTime(*form, Text::tr("One-way wait per block"), timing.oneWayWait, 1);
    addTime(*form, Text::tr("Pause for slow interfaces"), timing.pause, 0);
    addProfile(*form);
    const auto setOneWay = [=, &timing](bool on) {
        timing.oneWay = on;
        input->setDisabled(on);
        timeout->setDisabled(on);
        wait->setEnabled(on);
    };
    oneWay->setChecked(timing.oneWay);
    setOneWay(timing.oneWay);
    connect(oneWay, &QCheckBox::toggled, this, setOneWay);
    const auto showRows = [=, this] {
        const TargetId chosen = m_settings.chosenTarget();
        form->setRowVisible(elsewhere, chosen != TargetId::MidiBox && chosen != TargetId::Screen);
        for (int row = firstOfMidiBox; row < form->rowCount(); ++row)
            form->setRowVisible(row, chosen == TargetId::MidiBox);
    };
    showRows();
    connect(target, &QComboBox::activated, this, [=, this] {
        m_settings.target = static_cast<TargetId>(target->value());
        showRows();
    });
    return page;
}

QWidget* PreferencesDialog::makeSynthPage()
{
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    PlayPorts& play = m_settings.play;
    form->addRow(plainLabel(
        Text::tr("The Play window, the virtual MIDIbox, MIDI learn and the tools use these ports.")));
    addPort(*form, Text::tr("To the synth"), midi::Direction::Out, play.synthOutput);
    addPort(*form, Text::tr("From the synth"), midi::Direction::In, play.synthInput);
    addPort(*form, Text::tr("Keyboard"), midi::Direction::In, play.keyboard)
        ->setToolTip(Text::tr("Merged into what goes to the synth"));
    addPort(*form, Text::tr("Knob box"), midi::Direction::In, play.knobs)
        ->setToolTip(Text::tr("Any MIDI controller, to turn the controls on the screen"));
    return page;
}

QWidget* PreferencesDialog::makeEditorPage()
{
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    addEnum(*form, Text::tr("Language"), m_settings.language,
            {Text::tr("As the system"), "English", "Deutsch"});
    addEnum(*form, Text::tr("Theme"), m_settings.theme,
            {Text::tr("As the system"), Text::tr("Light"), Text::tr("Dark")});
    return page;
}

void PreferencesDialog::accept()
{
    commitTyping();
    if (!m_namesPage->commitNames())
        return m_tabs->setCurrentWidget(m_namesPage);
    if (const auto profile = loadProfile(m_settings.profilePath); !profile)
        return showError(this, Text::tr("Profile"), profile.error());
    m_environment.setSettings(withChanges(m_environment.settings(), m_atOpening, m_settings));
    QDialog::accept();
}

void chooseSynthPorts(Environment& environment, const QWidget& tool)
{
    // A dialog raises its parent, so under the main window it would bury the tool. It is on the heap, as a
    // change of language destroys the tool and its children while the dialog runs.
    const QPointer dialog = new PreferencesDialog(environment, tool.window(), PreferencesDialog::Tab::Synth);
    dialog->exec();
    delete dialog.data();
}

QPushButton* makeSynthPortsButton(Environment& environment)
{
    auto* button = new QPushButton(Text::tr("Ports…"));
    QObject::connect(button, &QPushButton::clicked, button,
                     [&environment, button] { chooseSynthPorts(environment, *button); });
    return button;
}

void addPreferences(Workbench& bench)
{
    bench
        .addAction({.section = Section::Preferences,
                    .text = Text::tr("Prefere&nces…"),
                    .icon = "preferences",
                    .shortcut = Qt::CTRL | Qt::Key_Comma},
                   [&bench] { PreferencesDialog(bench.environment(), &bench.window()).exec(); })
        ->setMenuRole(QAction::PreferencesRole);
}

} // namespace midihorst::editor
