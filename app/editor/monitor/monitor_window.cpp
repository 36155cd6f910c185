#include "app/editor/monitor/monitor_window.h"

#include "app/editor/look/icons.h"
#include "app/editor/monitor/connection_test_box.h"
#include "app/editor/monitor/monitor_model.h"
#include "app/editor/preferences/preferences_dialog.h"
#include "app/editor/widgets/arrival_text.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/workbench/workbench.h"
#include "base/files.h"
#include "base/text.h"
#include "midi/held_port.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMap>
#include <QPushButton>
#include <QScrollBar>
#include <QShortcut>
#include <QShowEvent>
#include <QTableView>

#include <set>

namespace midihorst::editor {
namespace {

class MonitorWindow : public QWidget {
public:
    explicit MonitorWindow(Environment& environment) : m_environment(environment)
    {
        setWindowTitle(Text::tr("MIDI monitor"));
        resize(1060, 560);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(makeCommands());
        layout->addLayout(makeKinds());
        layout->addWidget(makeTable(), 1);
        auto* statusRow = new QHBoxLayout;
        statusRow->addWidget(m_status, 1);
        statusRow->addWidget(m_arrival);
        m_arrival->setWordWrap(false);
        layout->addLayout(statusRow);
        layout->addWidget(new ConnectionTestBox(environment));
        connect(&m_refresh, &QTimer::timeout, this, &MonitorWindow::refresh);
        connect(new QShortcut(QKeySequence::Copy, this), &QShortcut::activated, this, &MonitorWindow::copy);
        connect(new QShortcut(QKeySequence::Cancel, this), &QShortcut::activated, this, &QWidget::close);
        connect(&environment, &Environment::settingsChanged, this, [this] {
            if (isVisible())
                listen();
        });
    }

protected:
    // A spontaneous event is minimising or restoring, through which the monitor listens on.
    void showEvent(QShowEvent* event) override
    {
        if (!event->spontaneous())
            listen();
    }

    void hideEvent(QHideEvent* event) override
    {
        if (event->spontaneous())
            return;
        m_refresh.stop();
        m_tap.reset();
        m_inputs.clear();
    }

private:
    QLayout* makeCommands()
    {
        auto* row = new QHBoxLayout;
        const auto addChoice = [&](const QString& name, const QStringList& entries, const auto& apply) {
            auto* box = new QComboBox;
            box->setAccessibleName(name);
            box->addItems(entries);
            row->addWidget(box);
            connect(box, &QComboBox::currentIndexChanged, this, [this, apply](int index) {
                changeFilter([&](MonitorFilter& filter) { apply(filter, index); });
            });
        };
        addChoice(Text::tr("Direction"), {Text::tr("In and out"), Text::tr("In"), Text::tr("Out")},
                  [](MonitorFilter& filter, int index) {
                      filter.direction =
                          index == 0 ? std::nullopt : std::optional(static_cast<midi::Direction>(index - 1));
                  });
        QStringList channels{Text::tr("All channels")};
        for (int channel = 1; channel <= 16; ++channel)
            channels << Text::tr("Channel %1").arg(channel);
        addChoice(Text::tr("Shown channel"), channels, [](MonitorFilter& filter, int index) {
            filter.channel = index == 0 ? std::nullopt : std::optional(index);
        });
        row->addStretch();

        const auto addButton = [&](const char* icon, const QString& text, const auto& act) {
            auto* button = new QPushButton(iconNamed(icon), text);
            row->addWidget(button);
            connect(button, &QPushButton::clicked, this, act);
            return button;
        };
        addButton("pause", Text::tr("Pause"), [this](bool paused) {
            m_log.setPaused(paused);
        })->setCheckable(true);
        addButton("clear", Text::tr("Clear"), [this] {
            m_log.fetch();
            m_model->clear();
        });
        addButton("copy", Text::tr("Copy"), [this] { copy(); });
        addButton("save", Text::tr("Save SysEx…"), [this] { saveSysEx(); });
        addButton("preferences", Text::tr("Ports…"), [this] { chooseSynthPorts(m_environment, *this); });
        return row;
    }

    QLayout* makeKinds()
    {
        auto* row = new QHBoxLayout;
        const auto addKind = [&](midi::MessageKind kind, const QString& name) {
            auto* box = new QCheckBox(name);
            box->setChecked(!m_model->filter().hidden.contains(kind));
            row->addWidget(box);
            connect(box, &QCheckBox::toggled, this, [this, kind](bool shown) {
                changeFilter([&](MonitorFilter& filter) {
                    if (shown)
                        filter.hidden.erase(kind);
                    else
                        filter.hidden.insert(kind);
                });
            });
        };
        addKind(midi::MessageKind::Note, Text::tr("Note on/off"));
        addKind(midi::MessageKind::Controller, "CC, (N)RPN");
        addKind(midi::MessageKind::Program, Text::tr("Programs"));
        addKind(midi::MessageKind::Expression, Text::tr("Pitch bend, aftertouch"));
        addKind(midi::MessageKind::SysEx, "SysEx");
        addKind(midi::MessageKind::System, Text::tr("System messages"));
        addKind(midi::MessageKind::Tick, Text::tr("Clock, active sensing"));
        row->addStretch();
        return row;
    }

    QWidget* makeTable()
    {
        m_table->setAccessibleName(Text::tr("Messages"));
        m_table->setModel(m_model);
        m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
        m_table->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
        m_table->setTabKeyNavigation(false);
        m_table->setWordWrap(false);
        m_table->setShowGrid(false);
        m_table->setAlternatingRowColors(true);
        m_table->verticalHeader()->hide();
        m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        m_table->horizontalHeader()->setStretchLastSection(true);
        m_table->horizontalHeader()->setHighlightSections(false);
        m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
        int column = 0;
        for (const int digits : {13, 10, 19, 8, 42})
            m_table->setColumnWidth(column++, digits * fontMetrics().horizontalAdvance('0'));
        return m_table;
    }

    void changeFilter(const std::function<void(MonitorFilter&)>& change)
    {
        MonitorFilter filter = m_model->filter();
        change(filter);
        m_model->setFilter(filter);
        m_table->scrollToBottom();
    }

    void listen()
    {
        constexpr int refreshMilliseconds = 50;
        m_tap.reset();
        m_tap = m_environment.tapMidi([this](const midi::Traffic& traffic) { m_log.add(traffic); });
        m_inputs.clear();
        m_states.clear();
        m_status->setText(
            Text::tr("No input is chosen. Only what the editor itself sends and receives is shown."));
        const PlayPorts& play = m_environment.settings().play;
        for (const QString& name : std::set{play.synthInput, play.keyboard, play.knobs}) {
            if (name.isEmpty())
                continue;
            const auto report = [this, name](const QString& trouble) {
                m_states[name] = trouble.isEmpty() ? Text::tr("Listening on \"%1\".").arg(name) : trouble;
                // A dead MIDI system is the same trouble for every port.
                QStringList states = m_states.values();
                states.removeDuplicates();
                m_status->setText(states.join(' '));
            };
            m_status->setText(Text::tr("Opening the ports…"));
            // The tap does the hearing.
            m_inputs.push_back(std::make_unique<midi::HeldPort>(
                m_environment.midi(), name, [](const midi::Message&) {}, report));
        }
        m_refresh.start(refreshMilliseconds);
    }

    void refresh()
    {
        QString arriving;
        for (const auto& input : m_inputs) {
            if (arriving.isEmpty())
                arriving = describeArrival(input->arriving());
        }
        m_arrival->setText(arriving);

        const midi::LogRows rows = m_log.fetch();
        if (rows.empty())
            return;
        QScrollBar* bar = m_table->verticalScrollBar();
        const bool following = bar->value() == bar->maximum();
        const QPersistentModelIndex top = m_table->indexAt({0, 0});
        const int dropped = m_model->add(rows);
        if (following)
            m_table->scrollToBottom();
        else if (dropped > 0)
            bar->setValue(std::max(top.row(), 0));
    }

    /// The selected rows, or else all.
    [[nodiscard]] std::set<int> chosenRows() const
    {
        std::set<int> rows;
        for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
            for (int row = range.top(); row <= range.bottom(); ++row)
                rows.insert(row);
        }
        for (int row = rows.empty() ? m_model->rowCount() : 0; row > 0; --row)
            rows.insert(row - 1);
        return rows;
    }

    void copy()
    {
        QString text;
        for (const int row : chosenRows())
            text += m_model->line(row) + '\n';
        if (!text.isEmpty())
            QGuiApplication::clipboard()->setText(text);
    }

    void saveSysEx()
    {
        Bytes bytes;
        for (const int row : chosenRows()) {
            if (const midi::LogRow& captured = m_model->at(row);
                captured.kind == midi::MessageKind::SysEx && midi::isWholeSysEx(captured.bytes))
                append(bytes, captured.bytes);
        }
        if (bytes.empty()) {
            showError(this, windowTitle(), {Text::tr("These rows hold no complete SysEx message.")});
            return;
        }
        const QString path =
            askSavePath(this, windowTitle(), "capture", {fileType(FormatId::SysEx, Text::tr("SysEx files"))});
        if (path.isEmpty())
            return;
        if (const auto written = writeFile(path, asChars(bytes)); !written)
            showError(this, windowTitle(), written.error());
    }

    Environment& m_environment;
    MonitorModel* m_model = new MonitorModel(this);
    QTableView* m_table = new QTableView;
    QLabel* m_status = plainLabel();
    QLabel* m_arrival = plainLabel();
    QMap<QString, QString> m_states;
    QTimer m_refresh;
    midi::TrafficLog m_log;
    std::unique_ptr<midi::Subscription> m_tap;
    std::vector<std::unique_ptr<midi::HeldPort>> m_inputs;
};

} // namespace

void addMonitor(Workbench& bench)
{
    bench.addToolWindow({.section = Section::Tools, .text = Text::tr("MIDI &monitor"), .icon = "monitor"},
                        [&bench] { return new MonitorWindow(bench.environment()); });
}

} // namespace midihorst::editor
