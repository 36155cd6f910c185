#include "app/editor/player/player_window.h"

#include "app/common/file_formats.h"
#include "app/editor/look/icons.h"
#include "app/editor/player/playback_controls.h"
#include "app/editor/player/wording.h"
#include "app/editor/preferences/tool_output_box.h"
#include "app/editor/widgets/background.h"
#include "app/editor/widgets/choice_box.h"
#include "app/editor/widgets/plain.h"
#include "app/editor/workbench/workbench.h"
#include "model/rules.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QMimeData>
#include <QShortcut>
#include <QUrl>

namespace midihorst::editor {
namespace {

constexpr auto lastPhraseKey = "player/file";
constexpr auto phraseChannelKey = "player/channel";

// The entries of the boxes that are not a track's or a channel's number.
constexpr int allTracks = -1;
constexpr int channelsOfFile = 0;
constexpr int channelOfSynth = -1;

/// The one that most of its parameters use; the lowest of equals.
std::optional<int> mainChannelOf(const Device& device)
{
    std::map<int, int> uses;
    for (int index = 0; index < parametersPerDevice; ++index) {
        if (const Parameter& parameter = device.parameter(Place::ofParameter(index));
            rulesFor(parameter.type()).channel)
            ++uses[parameter.channel];
    }
    const auto most = std::ranges::max_element(uses, {}, [](const auto& use) { return use.second; });
    if (most == uses.end() || most->first < 1 || most->first > channelCount)
        return std::nullopt;
    return most->first;
}

Choices trackChoicesOf(const MidiFile& file)
{
    constexpr int longestName = 80;
    Choices choices{{file.format == MidiFile::Format::Independent ? Text::tr("All, one after the other")
                                                                  : Text::tr("All tracks"),
                     allTracks}};
    for (int index = 0; index < countOf(file.tracks); ++index) {
        const MidiFile::Track& track = file.tracks[index];
        if (track.hasMessages())
            choices.push_back({track.name.isEmpty()
                                   ? Text::tr("Track %1").arg(index + 1)
                                   : QString::number(index + 1) + ": " + track.name.left(longestName),
                               index});
    }
    return choices;
}

/// It holds its port only while it is open.
class PlayerWindow : public QWidget {
public:
    explicit PlayerWindow(Workbench& bench)
        : m_environment(bench.environment()), m_document(bench.document()),
          m_port(new ToolOutputBox(m_environment, &Settings::playerOutput))
    {
        setWindowTitle(Text::tr("Phrase player"));
        setAcceptDrops(true);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(makeFileRow());
        layout->addWidget(new PlaybackControls(m_playback));
        layout->addSpacing(6);
        layout->addLayout(makeChoices());
        layout->addWidget(m_trouble, 1, Qt::AlignTop);
        m_trouble->setMinimumHeight(3 * fontMetrics().lineSpacing());
        for (const auto key : {QKeySequence::Cancel, QKeySequence::Close})
            connect(new QShortcut(key, this), &QShortcut::activated, this, &QWidget::close);
        connect(&m_playback, &Playback::changed, this, &PlayerWindow::showTrouble);
        connect(&m_environment, &Environment::settingsChanged, this, &PlayerWindow::holdPort);
        for (const auto signal : {&Document::changed, &Document::currentChanged})
            connect(&m_document, signal, this, &PlayerWindow::followChannel);
        followChannel();
        if (const QString last = settingsStore().value(lastPhraseKey).toString(); QFileInfo(last).isFile())
            open(last);
    }

    void open(const QString& path)
    {
        m_loading = std::make_unique<QObject>();
        m_fileName->setText(Text::tr("Reading %1…").arg(QFileInfo(path).fileName()));
        inBackground(
            m_loading.get(),
            [path] {
                return loadMidiFile(path).map(
                    [](MidiFile&& file) { return std::make_shared<const MidiFile>(std::move(file)); });
            },
            [this, path](const Result<std::shared_ptr<const MidiFile>>& file) {
                m_fileTrouble = file ? QString() : file.error().text();
                if (file)
                    adopt(*file, QFileInfo(path).absoluteFilePath());
                showFileName();
                showTrouble();
            });
    }

protected:
    // A spontaneous event is minimising or restoring, through which it plays on.
    void showEvent(QShowEvent* event) override
    {
        if (!event->spontaneous())
            holdPort();
    }

    void hideEvent(QHideEvent* event) override
    {
        if (event->spontaneous())
            return;
        m_playback.stop();
        m_playback.usePort({}, {});
    }

    void dragEnterEvent(QDragEnterEvent* event) override
    {
        event->setDropAction(Qt::CopyAction);
        event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
    }

    void dropEvent(QDropEvent* event) override
    {
        event->setDropAction(Qt::CopyAction);
        event->accept();
        open(event->mimeData()->urls().value(0).toLocalFile());
    }

private:
    QLayout* makeFileRow()
    {
        auto* button = new QPushButton(iconNamed("open"), Text::tr("&Open…"));
        const auto ask = [this] {
            if (const QString path = askOpenPath(this, Text::tr("Open"), {fileType(FormatId::MidiFile)});
                !path.isEmpty())
                open(path);
        };
        connect(button, &QPushButton::clicked, this, ask);
        connect(new QShortcut(QKeySequence::Open, this), &QShortcut::activated, this, ask);
        m_fileName->setWordWrap(false);
        m_fileName->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        showFileName();
        auto* row = new QHBoxLayout;
        row->addWidget(button);
        row->addWidget(m_fileName, 1);
        return row;
    }

    QLayout* makeChoices()
    {
        m_track->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_track->present({{Text::tr("All tracks"), allTracks}}, allTracks);
        connect(m_track, &QComboBox::activated, this, [this] {
            m_playback.setTrack(m_track->value() == allTracks ? std::nullopt
                                                              : std::optional(m_track->value()));
        });
        m_channel->addItem(Text::tr("As in the file"), channelsOfFile);
        m_channel->addItem(QString(), channelOfSynth);
        for (int channel = 1; channel <= channelCount; ++channel)
            m_channel->addItem(Text::tr("Channel %1").arg(channel), channel);
        m_channel->setCurrentIndex(
            std::max(m_channel->findData(settingsStore().value(phraseChannelKey).toInt()), 0));
        connect(m_channel, &QComboBox::activated, this, [this] {
            settingsStore().setValue(phraseChannelKey, m_channel->value());
            followChannel();
        });
        connect(m_port, &PortBox::listed, this, [this](const QString& trouble) {
            m_listTrouble = trouble;
            showTrouble();
        });
        auto* form = new QFormLayout;
        form->addRow(Text::tr("&Track"), m_track);
        form->addRow(Text::tr("&Channel"), m_channel);
        form->addRow(Text::tr("S&end to"), m_port);
        return form;
    }

    void adopt(const std::shared_ptr<const MidiFile>& file, const QString& path)
    {
        m_path = path;
        settingsStore().setValue(lastPhraseKey, path);
        m_flaws = flawsOf(*file);
        m_playback.load(file);
        m_track->present(trackChoicesOf(*file), allTracks);
    }

    void followChannel()
    {
        const int device = m_document.current().device;
        const auto synth = device >= 0 && device < m_document.deviceCount()
                               ? mainChannelOf(m_document.device(device))
                               : std::nullopt;
        m_channel->setItemText(m_channel->findData(channelOfSynth),
                               synth ? Text::tr("The synth's (channel %1)").arg(*synth)
                                     : Text::tr("The synth's (unknown, so as in the file)"));
        const int chosen = m_channel->value();
        if (chosen == channelOfSynth)
            m_playback.setChannel(synth);
        else
            m_playback.setChannel(chosen == channelsOfFile ? std::nullopt : std::optional(chosen));
    }

    void holdPort()
    {
        if (isVisible())
            m_playback.usePort(m_environment.midi(),
                               toolOutput(m_environment.settings(), &Settings::playerOutput));
    }

    void showFileName()
    {
        m_fileName->setText(m_path.isEmpty() ? Text::tr("Open a MIDI file, or drop one here.")
                                             : QFileInfo(m_path).fileName());
        m_fileName->setToolTip(plainToolTip(m_path));
    }

    void showTrouble()
    {
        QStringList lines{m_fileTrouble, m_playback.trouble()};
        lines.removeAll(QString());
        const Severity severity = lines.isEmpty() ? Severity::Warning : Severity::Error;
        lines << m_flaws;
        if (const auto sending = m_playback.sending()) {
            lines << Text::tr("Sending a long SysEx: %1 of %2 bytes. Stop breaks it off.")
                         .arg(sending->sent)
                         .arg(sending->total);
        }
        if (m_port->port().isEmpty())
            lines << (m_listTrouble.isEmpty() ? Text::tr("Choose the port that leads to the synth.")
                                              : m_listTrouble);
        if (const QString text = lines.join('\n'); text != m_trouble->text()) {
            showProblem(m_trouble, severity, text);
            resize(width(), std::max(height(), heightForWidth(width())));
        }
    }

    Environment& m_environment;
    Document& m_document;
    Playback m_playback;
    QLabel* m_fileName = plainLabel();
    ChoiceBox* m_track = new ChoiceBox;
    ChoiceBox* m_channel = new ChoiceBox;
    PortBox* m_port;
    QLabel* m_trouble = plainLabel();
    /// Replacing it drops the result of an earlier, slower file.
    std::unique_ptr<QObject> m_loading;
    QString m_path;
    QString m_fileTrouble;
    QStringList m_flaws;
    QString m_listTrouble;
};

} // namespace

void addPhrasePlayer(Workbench& bench)
{
    const auto player = std::make_shared<QPointer<PlayerWindow>>();
    QAction* show = bench.addToolWindow(
        {.section = Section::Tools, .text = Text::tr("&Phrase player"), .icon = "play"}, [&bench, player] {
            *player = new PlayerWindow(bench);
            return player->data();
        });
    bench.handleFiles(fileType(FormatId::MidiFile), [show, player](const QString& path) {
        show->trigger();
        (*player)->open(path);
    });
}

} // namespace midihorst::editor
