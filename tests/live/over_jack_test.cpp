// The instrument on real ports, with FluidSynth, a simulated DX7 and a DAW's ports at their other ends.

#include "play/live/live_instrument.h"
#include "play/sounds/sound_map.h"
#include "tests/midi/real_ports.h"
#include "xml/mhp.h"
#include "xml/mhs.h"

#include <QFile>

#include <cmath>
#include <numeric>

namespace midihorst {
namespace {

using test::hex;
using test::must;

class OverJack : public test::RealPorts {
protected:
    /// Returns once the ports are open.
    void play(const QString& name, const PlayPorts& ports)
    {
        devices = must(loadMhp(test::sourcePath("templates/" + name))).collection;
        live.emplace(device(),
                     LiveInstrument::Listeners{
                         .onReport = [this] { reports.push(true); },
                         .onPortErrors = [this](const QStringList& errors) { trouble.push(errors); }});
        live->connect(std::make_shared<midi::RtMidiSystem>(api), ports);
        while (!test::nextFrom(trouble).isEmpty()) {
        }
    }
    [[nodiscard]] const Device& device() const { return devices.devices.at(0); }

    [[nodiscard]] Place placeOf(const QString& name) const
    {
        for (int index = 0; index < parametersPerDevice; ++index) {
            if (device().parameter(Place::ofParameter(index)).name == name)
                return Place::ofParameter(index);
        }
        throw std::runtime_error("The template has no " + name.toStdString());
    }

    void move(const QString& name, int position)
    {
        live->act([place = placeOf(name), position](Instrument& instrument, Instant now) {
            instrument.moveTo(place, position, now);
        });
    }

    void takeNews()
    {
        test::nextFrom(reports);
        news.add(live->takeReport().news);
    }
    void awaitPosition(const QString& name, int position)
    {
        const Place place = placeOf(name);
        while (!news.values[place].known || news.values[place].position != position)
            takeNews();
    }

    Collection devices;
    InstrumentNews news;
    BlockingQueue<bool> reports;
    BlockingQueue<QStringList> trouble;
    std::optional<LiveInstrument> live;
};

/// FluidSynth, listening on JACK and rendering into a file as time passes.
class FluidSynth {
public:
    struct Level {
        double left = 0;
        double right = 0;
    };

    /// The first level for which `wanted` holds twice in a row, so that no change lies within it.
    Level await(const std::function<bool(Level)>& wanted)
    {
        const Instant deadline = Clock::now() + test::patience;
        Level level;
        for (int inARow = 0; inARow < 2; inARow = wanted(level) ? inARow + 1 : 0) {
            if (Clock::now() > deadline)
                throw std::runtime_error("It stays at " + std::to_string(level.left) + " left and " +
                                         std::to_string(level.right) + " right.");
            level = next();
        }
        return level;
    }

private:
    /// The root mean square of the next fifth of a second.
    Level next()
    {
        constexpr int frames = 9600;
        std::vector<std::array<qint16, 2>> samples(frames);
        constexpr qint64 bytes = frames * qint64{4};
        const qint64 from = m_audio.size() / 4 * 4;
        const Instant deadline = Clock::now() + test::patience;
        while (m_audio.size() < from + bytes) {
            if (m_process.waitForFinished(20) || Clock::now() > deadline)
                throw std::runtime_error("FluidSynth is silent: " +
                                         m_process.readAllStandardError().toStdString());
        }
        if ((!m_audio.isOpen() && !m_audio.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) ||
            !m_audio.seek(from) || m_audio.read(reinterpret_cast<char*>(samples.data()), bytes) != bytes)
            throw std::runtime_error(m_audio.errorString().toStdString());
        Level sum;
        for (const auto& [left, right] : samples) {
            sum.left += left * left;
            sum.right += right * right;
        }
        return {std::sqrt(sum.left / frames), std::sqrt(sum.right / frames)};
    }

    QTemporaryDir m_folder;
    QFile m_audio{m_folder.filePath("audio.raw")};
    test::ChildProcess m_process{"fluidsynth",
                                 {"--midi-driver=jack", "--audio-driver=file", "--audio-file-type=raw",
                                  "--audio-file-format=s16", "--sample-rate=48000", "--reverb=0",
                                  "--chorus=0", "--gain=1", "-o", "audio.file.name=" + m_audio.fileName(),
                                  "/usr/share/sounds/sf2/TimGM6mb.sf2"}};
};

TEST_F(OverJack, VolumeAndPanChangeWhatFluidSynthRenders)
{
    using Level = FluidSynth::Level;
    FluidSynth synth;
    synth.await([](Level level) { return level.left < 2 && level.right < 2; });
    play("general-midi.mhp", {.synthOutput = "fluidsynth"});
    move("Volume", 127);
    // An organ, as it does not fade.
    live->act([](Instrument& instrument, Instant now) {
        instrument.sendNotes({hex("C0 10"), hex("90 45 7F")}, now);
    });
    const Level loud = synth.await([](Level level) { return level.left > 200 && level.right > 200; });

    // General MIDI recommends 40 log(volume / 127) dB, which is a quarter at 64.
    move("Volume", 64);
    const Level soft = synth.await([&](Level level) { return level.left < loud.left / 2; });
    EXPECT_NEAR(soft.left / loud.left, 0.25, 0.08);
    move("Pan", 0);
    const Level left = synth.await([&](Level level) { return level.right < soft.right / 10; });
    EXPECT_GT(left.left, soft.left);
    move("Pan", 127);
    const Level right = synth.await([&](Level level) { return level.left < soft.left / 10; });
    EXPECT_GT(right.right, soft.right);
    RecordProperty("levels", testing::PrintToString(std::vector{loud.left, soft.left, left.left, left.right,
                                                                right.left, right.right}));
}

/// A DX7's edit buffer on channel 1, by the MIDI data format in its manual. It uses nothing of play/.
class SimulatedDx7 {
public:
    static constexpr int voiceSize = 155;
    static constexpr int algorithm = 134;
    static constexpr int feedback = 135;

    /// Every value lies within its parameter's range.
    static Bytes voice(int seed, std::string_view name)
    {
        const Bytes perOperator{99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 3, 3, 7, 3, 7, 99, 1, 31, 99, 14};
        const Bytes common{99, 99, 99, 99, 99, 99, 99, 99, 31, 7, 1, 99, 99, 99, 99, 1, 5, 7, 48};
        Bytes data;
        for (int count = 0; count < 6; ++count)
            data.insert(data.end(), perOperator.begin(), perOperator.end());
        data.insert(data.end(), common.begin(), common.end());
        for (int index = 0; index < countOf(data); ++index)
            data[index] = static_cast<Byte>((index + 1) * seed % (data[index] + 1));
        data.insert(data.end(), name.begin(), name.end());
        return data;
    }

    SimulatedDx7(midi::System& system, Bytes voice)
        : m_voice(std::move(voice)), m_output(must(system.createOutput("dx7-out"))),
          m_input(
              must(system.createInput("dx7-in", [this](const midi::Message& message) { receive(message); })))
    {
    }

    /// On its own panel.
    void edit(int parameter, Byte value)
    {
        const std::scoped_lock lock(m_mutex);
        m_voice[parameter] = value;
        must(m_output->send({{0xF0, 0x43, 0x10, static_cast<Byte>(parameter / 128),
                              static_cast<Byte>(parameter % 128), value, 0xF7}}));
    }
    void select(const Bytes& voice)
    {
        const std::scoped_lock lock(m_mutex);
        m_voice = voice;
        dump();
    }
    /// Waits for one more message, and gives its length and the voice after it.
    std::pair<int, Bytes> next() { return test::nextFrom(m_history); }

private:
    static int sumOf(ByteView data) { return std::accumulate(data.begin(), data.end(), 0); }

    void dump()
    {
        Bytes message = hex("F0 43 00 00 01 1B");
        message.insert(message.end(), m_voice.begin(), m_voice.end());
        message.push_back(static_cast<Byte>(-sumOf(m_voice) & 0x7F));
        message.push_back(0xF7);
        must(m_output->send({message}));
    }

    void receive(const midi::Message& message)
    {
        const std::scoped_lock lock(m_mutex);
        const QString text = toHex(message);
        if (text == "F0 43 20 00 F7") {
            dump();
        } else if (text.startsWith("F0 43 10") && message.size() == 7) {
            // The function parameters, in group 2, lie beyond the voice.
            if (const int parameter = message[3] * 128 + message[4]; parameter < voiceSize)
                m_voice[parameter] = message[5];
        } else if (text.startsWith("F0 43 00 00 01 1B") && message.size() == voiceSize + 8 &&
                   sumOf(ByteView(message).subspan(6, voiceSize + 1)) % 128 == 0) {
            m_voice.assign(message.begin() + 6, message.end() - 2);
        }
        m_history.push({countOf(message), m_voice});
    }

    std::mutex m_mutex;
    Bytes m_voice;
    BlockingQueue<std::pair<int, Bytes>> m_history;
    std::unique_ptr<midi::Output> m_output;
    std::unique_ptr<midi::Input> m_input;
};

TEST_F(OverJack, ADx7IsReadFollowedAndGivenItsSoundBack)
{
    using Dx7 = SimulatedDx7;
    Bytes saved = Dx7::voice(11, "SAVED     ");
    Dx7 dx7(system, saved);
    play("yamaha-dx7.mhp", {"dx7-in", "dx7-out"});
    const auto gets = [&](int length, const Bytes& voice) {
        EXPECT_EQ(dx7.next(), std::pair(length, voice));
    };

    live->act([](Instrument& instrument, Instant now) { instrument.player().readAll(now); });
    gets(5, saved);
    awaitPosition("Algorithm", saved[Dx7::algorithm]);
    dx7.edit(Dx7::algorithm, saved[Dx7::algorithm] = 31);
    awaitPosition("Algorithm", 31);
    // It comes next, so the edit was not echoed.
    move("Feedback", saved[Dx7::feedback] = 3);
    gets(7, saved);

    const QTemporaryDir folder;
    const QString path = folder.filePath("saved.mhs");
    const SoundMap map(device());
    BlockingQueue<Snapshot> snapshots;
    live->act([&](Instrument& instrument, Instant) { snapshots.push(instrument.player().snapshot()); });
    must(saveMhs(map.soundOf(test::nextFrom(snapshots)), path));
    const SoundMap::Match match = map.match(must(loadMhs(path)).sound);
    EXPECT_EQ(match.remarks, QStringList());
    const auto recall = [&] {
        live->act([snapshot = match.snapshot](Instrument& instrument, Instant now) {
            EXPECT_EQ(instrument.player().recall(snapshot, now), QStringList());
        });
    };

    dx7.edit(Dx7::algorithm, 4);
    awaitPosition("Algorithm", 4);
    recall();
    gets(7, saved);
    const Bytes other = Dx7::voice(29, "OTHER     ");
    dx7.select(other);
    awaitPosition("Algorithm", other[Dx7::algorithm]);
    recall();
    gets(Dx7::voiceSize + 8, saved);
    EXPECT_EQ(news.notices, QStringList());
}

TEST_F(OverJack, ADawAutomatesADx7AndItsEchoIsBroken)
{
    SimulatedDx7 dx7(system, SimulatedDx7::voice(0, "INIT VOICE"));
    play("yamaha-dx7.mhp", {.synthOutput = "dx7-in", .daw = true});
    Mapping mapping;
    mapping.giveControllers(device(), placeOf("Algorithm"));
    live->act([mapping](Instrument& instrument, Instant now) { instrument.setMapping(mapping, now); });
    const auto toUs = must(system.connectOutput(dawInputName));
    const auto fromUs = must(system.connectInput(dawOutputName, collect()));

    must(toUs->send({hex("B0 0E 7F")}));
    EXPECT_EQ(dx7.next().second[SimulatedDx7::algorithm], 31);
    move("Algorithm", 0);
    EXPECT_EQ(test::nextFrom(arrived), hex("B0 0E 00"));
    EXPECT_EQ(dx7.next().second[SimulatedDx7::algorithm], 0);

    // Monitoring is on: the DAW plays back what it records.
    for (int position = 1; position <= 30; ++position) {
        move("Algorithm", position);
        must(toUs->send({test::nextFrom(arrived)}));
        EXPECT_EQ(dx7.next().second[SimulatedDx7::algorithm], position);
    }
    while (news.notices.isEmpty())
        takeNews();
    EXPECT_THAT(news.notices, testing::ElementsAre(test::HasText("back from the DAW")));
}

} // namespace
} // namespace midihorst
