#pragma once

#include "app/editor/document/document.h"
#include "app/editor/environment/environment.h"
#include "app/editor/widgets/background.h"
#include "play/live/live_instrument.h"

#include <QTimer>

#include <future>

namespace midihorst::editor {

/// What the widgets of the Play window talk to: the played device, a copy of its values, and the way to the
/// Instrument on its thread. It outlasts the widgets, and holds ports only between open() and close(). Its
/// ports are those of Settings::play, which it follows. No call blocks.
class PlaySession : public QObject {
    Q_OBJECT

public:
    PlaySession(Document& document, Environment& environment, QObject* parent = nullptr);
    ~PlaySession() override;

    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] Environment& environment() const { return m_environment; }

    /// Plays this device of the document. Does nothing if it is played already.
    void open(int device);
    /// Ends held notes and switches, sends the last value, and frees the ports.
    void close();
    [[nodiscard]] bool isOpen() const { return m_live != nullptr; }

    /// Its index in the document, or -1 while the session is closed.
    [[nodiscard]] int deviceIndex() const { return isOpen() ? m_index : -1; }
    /// A copy with any errors that it has, whose address never changes. After close() it is still the last
    /// one played.
    [[nodiscard]] const Device& device() const { return *m_device; }
    /// The channel that most of its parameters use, 1-16.
    [[nodiscard]] int channel() const { return m_channel; }
    /// Names the template through edits, renaming, saving and moving its file. It is fit for a file's name.
    [[nodiscard]] const QString& templateKey() const { return m_key; }

    /// As Scaling counts them.
    [[nodiscard]] int position(Place place) const { return m_shown[place.parameterIndex()].position; }
    /// False while nobody has told us the value.
    [[nodiscard]] bool isKnown(Place place) const { return m_shown[place.parameterIndex()].known; }
    /// Where the hardware knob stands while it has not caught up with the value.
    [[nodiscard]] std::optional<int> knobPosition(Place place) const
    {
        return m_shown[place.parameterIndex()].knob;
    }

    // For the screen. A gesture is one drag, or one run of the wheel: what a user would undo as one.
    void beginGesture(Place place);
    /// position() has it at once. It also sets a switch, to 0 or 1, and sends a value that was unknown.
    void moveTo(Place place, int position);
    /// For a relative parameter, whose steps go on beyond the ends.
    void turn(Place place, int detents);
    void press(Place place);
    void release(Place place);
    void endGesture();

    /// Runs on the instrument's thread, in the order of the calls; never while the session is closed. What it
    /// changes through Instrument::player() counts as the user's.
    void act(std::function<void(Instrument&, Instant)> action);
    /// The same, and `done` gets the result on this thread, unless `context` is gone by then.
    template <typename Question, typename Done>
    void ask(QObject* context, Question question, Done done)
    {
        act([question = std::move(question), deliver = onGuiThread(context, std::move(done))](
                Instrument& instrument, Instant now) { deliver(question(instrument, now)); });
    }
    /// Whether position() and isKnown() show the outcome of all that was asked so far.
    [[nodiscard]] bool isSettled() const { return !isOpen() || m_done == m_asked; }

    /// Straight to the synth. Notes and pedals that are still held at close() are ended.
    void sendNotes(const midi::Burst& burst);
    void allNotesOff();

    /// Whether the template has a request for a buffer.
    [[nodiscard]] bool canReadFromSynth() const;
    void readFromSynth();
    /// `total` is 0 while nothing is being read.
    [[nodiscard]] Reading reading() const { return m_reading; }

    /// A control, a group (parameter -1), or nothing. The knob box plays the group that it lies in.
    [[nodiscard]] Place focus() const { return m_focus; }
    void setFocus(Place place);

    /// The controls that randomising leaves alone.
    [[nodiscard]] const std::set<Place>& lockedPlaces() const { return m_locked; }
    [[nodiscard]] bool isLocked(Place place) const { return m_locked.contains(place); }
    /// For a control, or all of a group.
    void setLocked(Place place, bool locked);

    /// Which knobs and which of a DAW's controllers play what. It is kept for each template.
    [[nodiscard]] const Mapping& mapping() const { return m_mapping; }
    void setMapping(const Mapping& mapping);
    /// Why the kept one could not be read, or this one not be written.
    [[nodiscard]] const QString& mappingTrouble() const { return m_mappingTrouble; }
    /// While it is on, the knob box plays nothing, and knobHeard() tells what it sends.
    void listenToKnobs(bool listening);

    /// What is wrong with the ports, a sentence each.
    [[nodiscard]] const QStringList& portTrouble() const { return m_portTrouble; }
    /// Shows a line in the window's status line, and logs it.
    void notify(const QString& line);

Q_SIGNALS:
    /// Another device is played, or the same again after close(). Every value is unknown.
    void opened();
    /// Values, the device and the key are still there. It also precedes opened() for another device.
    void aboutToClose();
    /// Also when the played device was deleted, or its document replaced: the window should then close.
    void closed();
    /// The template was edited. Values that changed with it follow in valuesChanged().
    void deviceChanged();
    /// At once for moveTo(). Otherwise at most once a frame for each origin.
    void valuesChanged(const std::vector<midihorst::Place>& places, midihorst::Origin origin);
    void knobPositionsChanged(const std::vector<midihorst::Place>& places);
    /// Before the first change of the gesture, and after its last was asked for.
    void gestureBegan(midihorst::Place place);
    void gestureEnded();
    void readingChanged();
    void focusChanged();
    void locksChanged();
    void mappingChanged();
    void knobHeard(const midihorst::midi::Message& message);
    /// What the controls sent to the synth, for a recording.
    void controlSent(const midihorst::midi::Burst& burst, midihorst::Instant at);
    void portTroubleChanged();
    void noticed(const QString& line);

private:
    struct Shown {
        int position = 0;
        bool known = false;
        /// News from before this action is stale.
        qint64 movedBy = 0;
        /// -1 for a parameter that is off or has an error.
        int lastPosition = -1;
        std::optional<int> knob;
    };

    /// All of close() but its signal.
    void stop();
    void followDocument();
    void followEdit();
    void noteDevice();
    void connectPorts();
    void scheduleFrame();
    void takeReport();
    void showValues(const std::map<Place, InstrumentNews::Value>& values);
    void setPortTrouble(const QStringList& trouble);
    [[nodiscard]] bool plays(Place place) const;

    // These are in play_session_knobs.cpp.
    [[nodiscard]] QString mappingPath() const;
    void readMapping();
    void writeMapping();
    void playMapping();
    void relocateLocks(const Device& edited);
    void showKnobs(const InstrumentNews& news);

    Document& m_document;
    Environment& m_environment;
    std::unique_ptr<Device> m_device = std::make_unique<Device>();
    int m_index = -1;
    int m_channel = 1;
    QString m_key;
    std::vector<Shown> m_shown = std::vector<Shown>(parametersPerDevice);
    Reading m_reading;
    Place m_focus;
    std::set<Place> m_locked;
    Mapping m_mapping;
    Mapping m_keptMapping;
    QString m_mappingTrouble;
    bool m_inGesture = false;
    bool m_stopping = false;
    QStringList m_portTrouble;

    std::unique_ptr<LiveInstrument> m_live;
    /// Ends with m_live, and so do the calls that are still on their way from it.
    std::unique_ptr<QObject> m_listening;
    /// Ready once the previous instrument has freed its ports.
    std::shared_future<void> m_closed;
    qint64 m_asked = 0;
    qint64 m_done = 0;
    QTimer m_frame;
    Instant m_lastFrame;
};

} // namespace midihorst::editor
