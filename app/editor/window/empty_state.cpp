#include "app/editor/window/empty_state.h"

#include "app/editor/files/recent_files.h"
#include "app/editor/library/library_dialog.h"
#include "app/editor/look/icons.h"
#include "app/editor/panes/pane_stack.h"
#include "app/editor/preferences/target_box.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/window/file_actions.h"
#include "app/editor/window/import_export_actions.h"
#include "app/editor/window/main_window.h"
#include "app/editor/workbench/device_actions.h"
#include "base/text.h"

#include <QEvent>
#include <QGridLayout>
#include <QPushButton>
#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

struct WayToBegin {
    QString text;
    const char* icon;
    QString explanation;
    std::function<void()> act;
};

std::vector<WayToBegin> waysToBegin(MainWindow& window)
{
    Workbench& bench = window.workbench();
    return {
        {Text::tr("Play a synth…"), "try", Text::tr("Choose it from the library, and turn its knobs."),
         [&bench, &window] { playFromLibrary(bench, window.playSession()); }},
        {Text::tr("New from library…"), "library", Text::tr("Start from a ready-made template."),
         [&bench] { newFromLibrary(bench); }},
        {Text::tr("New device"), "device-new", Text::tr("Describe a synth, starting from its manual."),
         [&bench] { newDevice(bench); }},
        {Text::tr("Open…"), "open", Text::tr("Carry on with a file."), [&window] { askAndOpen(window); }},
        {Text::tr("Import…"), "import", Text::tr("Gather devices from other files."),
         [&bench] { askAndImport(bench); }},
        {Text::tr("Open the examples"), "help", Text::tr("See how finished devices are set up."),
         [&window] { window.windows().openExamples(window); }},
    };
}

QLabel* welcomeHeading(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

void makeProminent(QPushButton& button)
{
    QFont bold = button.font();
    bold.setBold(true);
    button.setFont(bold);
    button.setDefault(true);
    button.setMinimumHeight(3 * button.fontMetrics().height());
}

class RecentFileButtons : public QWidget {
public:
    explicit RecentFileButtons(MainWindow& window) : m_heading(welcomeHeading(Text::tr("Recent files"), 1))
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(m_heading);
        layout->addSpacing(4);
        for (int row = 0; row < shown; ++row) {
            auto* button = m_buttons.emplace_back(new QPushButton);
            button->setFlat(true);
            button->setCursor(Qt::PointingHandCursor);
            layout->addWidget(button, 0, Qt::AlignLeft);
            connect(button, &QPushButton::clicked, this, [this, row, &window] {
                window.windows().open(m_paths.value(row), window);
                refresh();
            });
        }
    }

protected:
    bool event(QEvent* event) override
    {
        // Other windows change the list too.
        if (event->type() == QEvent::Show || event->type() == QEvent::WindowActivate)
            refresh();
        return QWidget::event(event);
    }

private:
    static constexpr int shown = 5;

    void refresh()
    {
        m_paths = recentFiles();
        m_heading->setVisible(!m_paths.isEmpty());
        for (int row = 0; row < shown; ++row) {
            m_buttons[row]->setVisible(row < m_paths.size());
            m_buttons[row]->setText(recentFileCaption(m_paths.value(row)));
            m_buttons[row]->setToolTip(plainToolTip(m_paths.value(row)));
        }
    }

    QLabel* m_heading;
    std::vector<QPushButton*> m_buttons;
    QStringList m_paths;
};

} // namespace

void addEmptyState(MainWindow& window)
{
    auto* ways = new QGridLayout;
    ways->setColumnStretch(1, 1);
    ways->setHorizontalSpacing(12);
    for (const WayToBegin& way : waysToBegin(window)) {
        auto* button = new QPushButton(iconNamed(way.icon), way.text);
        button->setAccessibleDescription(way.explanation);
        button->setMinimumHeight(2 * button->fontMetrics().height());
        QObject::connect(button, &QPushButton::clicked, button, way.act);
        if (ways->count() == 0)
            makeProminent(*button);
        const int row = ways->rowCount();
        ways->addWidget(button, row, 0);
        ways->addWidget(plainLabel(way.explanation), row, 1);
    }

    auto* content = new QWidget;
    content->setMaximumWidth(560);
    auto* column = new QVBoxLayout(content);
    column->setSpacing(10);
    column->addStretch(1);
    column->addWidget(welcomeHeading("Midihorst", 2));
    column->addWidget(plainLabel(
        Text::tr("A front panel for synths without knobs. Play yours on the screen or from any knob "
                 "box, or send it to an Electra One, a BCR2000, a BCF2000 or a MIDIbox.")));
    const int row = ways->rowCount();
    ways->addWidget(makeTargetBox(window.workbench().environment()), row, 0);
    ways->addWidget(plainLabel(Text::tr("Your controller, if you have one.")), row, 1);
    column->addLayout(ways);
    column->addWidget(plainLabel(Text::tr("You can also drop files on this window.")));
    column->addWidget(new RecentFileButtons(window));
    column->addStretch(2);

    auto* page = new QWidget;
    (new QHBoxLayout(page))->addWidget(content);
    window.workbench().panes().setEmptyState(page);
}

} // namespace midihorst::editor
