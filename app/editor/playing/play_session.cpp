#include "app/editor/playing/play_session.h"

#include "base/files.h"
#include "base/text.h"
#include "model/channel_change.h"
#include "model/scaling.h"
#include "model/validator.h"
#include "play/live/template_key.h"

namespace midihorst::editor {
namespace {

constexpr Milliseconds playFrame{16};

QString templateIndexPath()
{
    return dataPath("played-templates.ini");
}

bool isPlayable(const Parameter& parameter)
{
    return !parameter.isOff() && !hasErrors(validate(parameter));
}

} // namespace

PlaySession::PlaySession(Document& document, Environment& environment, QObject* parent)
    : QObject(parent), m_document(document), m_environment(environment)
{
    m_frame.setSingleShot(true);
    m_frame.setTimerType(Qt::PreciseTimer);
    connect(&m_frame, &QTimer::timeout, this, &PlaySession::takeReport);
    connect(&environment, &Environment::settingsChanged, this, [this](const Settings& before) {
        const Settings& now = m_environment.settings();
        if (isOpen() &&
            (now.play != before.play || now.api != before.api || now.portNames != before.portNames))
            connectPorts();
    });
    connect(&environment, &Environment::keyboardMoved, this, [this](const QObject* player) {
        if (player == this)
            connectPorts();
    });
    followDocument();
}

PlaySession::~PlaySession()
{
    close();
}

void PlaySession::followDocument()
{
    connect(&m_document, &Document::deviceChanged, this, [this](int device) {
        if (device == deviceIndex())
            followEdit();
    });
    connect(&m_document, &Document::aboutToReset, this, &PlaySession::close);
    connect(&m_document, &Document::aboutToRemove, this, [this](int first, int last) {
        if (m_index >= first && m_index <= last)
            close();
    });
    connect(&m_document, &Document::removed, this, [this](int first, int last) {
        if (m_index > last)
            m_index -= last - first + 1;
    });
    connect(&m_document, &Document::inserted, this, [this](int first, int last) {
        if (m_index >= first)
            m_index += last - first + 1;
    });
}

void PlaySession::open(int device)
{
    if (device == deviceIndex() || device < 0 || device >= m_document.deviceCount())
        return;
    stop();
    m_index = device;
    *m_device = m_document.device(device);
    m_key = templateKeyOf(*m_device, templateIndexPath());
    rememberTemplate(m_key, *m_device, templateIndexPath());
    std::ranges::fill(m_shown, Shown{});
    noteDevice();
    m_focus = {};
    m_locked.clear();
    m_asked = m_done = 0;

    m_listening = std::make_unique<QObject>();
    m_live = std::make_unique<LiveInstrument>(
        *m_device, LiveInstrument::Listeners{
                       .onReport = onGuiThread(m_listening.get(), [this] { scheduleFrame(); }),
                       .onPortErrors = onGuiThread(m_listening.get(), [this](const QStringList& trouble) {
                           setPortTrouble(trouble);
                       })});
    // Our own ports get their names only when the old ones are gone.
    if (m_closed.valid())
        act([closed = m_closed](Instrument&, Instant) { closed.wait(); });
    m_environment.addPlayer(this);
    connectPorts();
    readMapping();
    Q_EMIT opened();
    if (!m_mappingTrouble.isEmpty())
        notify(m_mappingTrouble);
}

void PlaySession::close()
{
    if (!isOpen())
        return;
    stop();
    Q_EMIT closed();
}

void PlaySession::stop()
{
    if (!isOpen() || std::exchange(m_stopping, true))
        return;
    endGesture();
    takeReport();
    Q_EMIT aboutToClose();
    rememberTemplate(m_key, *m_device, templateIndexPath());
    writeMapping();
    m_frame.stop();
    m_listening.reset();
    m_environment.removePlayer(this);
    // Closing a port can block.
    const auto done = std::make_shared<std::promise<void>>();
    m_closed = done->get_future();
    QThreadPool::globalInstance()->start(
        [done, ending = std::make_shared<std::unique_ptr<LiveInstrument>>(std::move(m_live))] {
            ending->reset();
            done->set_value();
        });
    m_stopping = false;
    setPortTrouble({});
    if (std::exchange(m_reading, {}) != Reading{})
        Q_EMIT readingChanged();
}

void PlaySession::connectPorts()
{
    m_live->connect(m_environment.midi(), m_environment.portsFor(this));
}

void PlaySession::followEdit()
{
    const std::set<Place> locked = m_locked;
    relocateLocks(m_document.device(m_index));
    *m_device = m_document.device(m_index);
    noteDevice();
    act([device = std::make_shared<const Device>(*m_device)](Instrument& instrument, Instant now) {
        instrument.setDevice(*device, now);
    });
    // What is on its way was counted by the old template.
    for (Shown& shown : m_shown)
        shown.movedBy = m_asked;
    const Mapping before = m_mapping;
    m_mapping.relocate(*m_device);
    Q_EMIT deviceChanged();
    if (m_mapping != before)
        playMapping();
    if (m_locked != locked)
        Q_EMIT locksChanged();
}

void PlaySession::noteDevice()
{
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Parameter& parameter = m_device->parameter(Place::ofParameter(index));
        Shown& shown = m_shown[index];
        if (!isPlayable(parameter)) {
            shown = {};
            continue;
        }
        const Scaling scaling(parameter);
        shown.lastPosition = scaling.lastPosition();
        shown.position = shown.known ? std::min(shown.position, shown.lastPosition) : scaling.startPosition();
    }
    const std::map<int, int> channels = channelsInUse(*m_device);
    const auto busiest = std::ranges::max_element(channels, {}, [](const auto& use) { return use.second; });
    m_channel = busiest == channels.end() ? 1 : std::clamp(busiest->first, 1, channelCount);
}

void PlaySession::scheduleFrame()
{
    if (!m_frame.isActive())
        m_frame.start(std::chrono::ceil<Milliseconds>(
            std::max(m_lastFrame + playFrame - Clock::now(), Duration::zero())));
}

void PlaySession::takeReport()
{
    m_lastFrame = Clock::now();
    const LiveInstrument::Report report = m_live->takeReport();
    const InstrumentNews& news = report.news;
    m_done = report.actionsDone;
    showValues(news.values);
    showKnobs(news);
    for (const InstrumentNews::Sent& sent : news.sent)
        Q_EMIT controlSent(sent.burst, sent.at);
    if (news.reading && isOpen()) {
        m_reading = *news.reading;
        Q_EMIT readingChanged();
    }
    for (const QString& line : news.notices)
        notify(line);
}

void PlaySession::showValues(const std::map<Place, InstrumentNews::Value>& values)
{
    std::map<Origin, std::vector<Place>> changed;
    for (const auto& [place, value] : values) {
        Shown& shown = m_shown[place.parameterIndex()];
        if (shown.movedBy > m_done || (shown.position == value.position && shown.known == value.known))
            continue;
        shown.position = value.position;
        shown.known = value.known;
        changed[value.origin].push_back(place);
    }
    for (const auto& [origin, places] : changed)
        Q_EMIT valuesChanged(places, origin);
}

void PlaySession::act(std::function<void(Instrument&, Instant)> action)
{
    if (!isOpen())
        return;
    ++m_asked;
    m_live->act(std::move(action));
}

bool PlaySession::plays(Place place) const
{
    return isOpen() && place.parameter >= 0 && m_shown[place.parameterIndex()].lastPosition >= 0;
}

void PlaySession::beginGesture(Place place)
{
    endGesture();
    m_inGesture = true;
    Q_EMIT gestureBegan(place);
}

void PlaySession::endGesture()
{
    if (std::exchange(m_inGesture, false))
        Q_EMIT gestureEnded();
}

void PlaySession::moveTo(Place place, int position)
{
    if (!plays(place))
        return;
    Shown& shown = m_shown[place.parameterIndex()];
    const int target = std::clamp(position, 0, shown.lastPosition);
    act([=](Instrument& instrument, Instant now) { instrument.moveTo(place, target, now); });
    shown.movedBy = m_asked;
    if (shown.position == target && shown.known)
        return;
    shown.position = target;
    shown.known = true;
    Q_EMIT valuesChanged({place}, Origin::User);
}

void PlaySession::turn(Place place, int detents)
{
    if (plays(place))
        act([=](Instrument& instrument, Instant now) { instrument.player().turn(place, detents, now); });
}

void PlaySession::press(Place place)
{
    if (plays(place))
        act([=](Instrument& instrument, Instant now) { instrument.player().press(place, now); });
}

void PlaySession::release(Place place)
{
    if (plays(place))
        act([=](Instrument& instrument, Instant now) { instrument.player().release(place, now); });
}

void PlaySession::sendNotes(const midi::Burst& burst)
{
    act([burst](Instrument& instrument, Instant now) { instrument.sendNotes(burst, now); });
}

void PlaySession::allNotesOff()
{
    act([](Instrument& instrument, Instant now) { instrument.allNotesOff(now); });
}

bool PlaySession::canReadFromSynth() const
{
    const auto asks = [](const MenuEntry& entry) {
        return std::ranges::any_of(entry.dumps, [](const Dump& dump) {
            return dump.isRequest() && !dump.message.empty() && !hasErrors(validate(dump));
        });
    };
    bool found = asks(m_device->entry);
    for (int index = 0; index < modulesPerDevice && !found; ++index)
        found = asks(m_device->entryAt(Place::ofModule(index)));
    return found;
}

void PlaySession::readFromSynth()
{
    const PlayPorts& ports = m_environment.settings().play;
    if (ports.synthOutput.isEmpty() || ports.synthInput.isEmpty())
        return notify(Text::tr("Reading needs a port to the synth and one from it. Choose both."));
    act([](Instrument& instrument, Instant now) { instrument.player().readAll(now); });
}

void PlaySession::setFocus(Place place)
{
    const Place before = std::exchange(m_focus, place);
    if (before.with(-1) != place.with(-1))
        act([place](Instrument& instrument, Instant now) { instrument.setFocus(place, now); });
    if (before != place)
        Q_EMIT focusChanged();
}

void PlaySession::setLocked(Place place, bool locked)
{
    if (place.module < 0)
        return;
    const std::size_t before = m_locked.size();
    for (int index = 0; index < parametersPerModule; ++index) {
        if (place.parameter >= 0 && place.parameter != index)
            continue;
        if (!locked)
            m_locked.erase(place.with(index));
        else if (!m_device->parameter(place.with(index)).isOff())
            m_locked.insert(place.with(index));
    }
    if (m_locked.size() != before)
        Q_EMIT locksChanged();
}

void PlaySession::setPortTrouble(const QStringList& trouble)
{
    if (std::exchange(m_portTrouble, trouble) != trouble)
        Q_EMIT portTroubleChanged();
}

void PlaySession::notify(const QString& line)
{
    m_environment.log(line);
    Q_EMIT noticed(line);
}

} // namespace midihorst::editor
