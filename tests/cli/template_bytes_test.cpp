// Spot checks of the bundled templates. The expected bytes come from the sources that each one names.

#include "tests/cli/cli_fixture.h"

#include <numeric>

namespace midihorst::test {
namespace {

struct SpotCheck {
    const char* arguments;
    const char* sent;
};

class TemplateBytes : public CliFixture {
protected:
    static QString sentBy(const QString& name, const QString& arguments, const QStringList& options = {})
    {
        const QStringList command{"try", sourcePath("templates/" + name + ".mhp")};
        return runCli(command + options + QStringList{"--param"} + arguments.split(' ')).out;
    }

    static void expectSent(const QString& name, const QString& onEntry,
                           std::initializer_list<SpotCheck> checks, const QStringList& options = {})
    {
        for (const auto& [arguments, sent] : checks)
            EXPECT_EQ(sentBy(name, arguments, options), onEntry + sent + '\n') << arguments;
    }

    const QString dx7Request = "F0 43 20 00 F7\n";
};

TEST_F(TemplateBytes, Dx7WithoutAnAnswer)
{
    expectSent("yamaha-dx7", dx7Request,
               {
                   {"2.6.9 set=99", "F0 43 10 00 00 63 F7"},  // operator 6 comes first
                   {"2.6.5 set=0", "F0 43 10 00 14 07 F7"},   // its detune
                   {"2.1.5 set=7", "F0 43 10 00 7D 0E F7"},   // operator 1's, parameter 125
                   {"1.2.10 set=1", "F0 43 10 00 7F 01 F7"},  // pitch EG rate 2, parameter 127
                   {"1.2.11 set=1", "F0 43 10 01 00 01 F7"},  // and rate 3, parameter 128
                   {"1.1.1 set=25", "F0 43 10 01 06 18 F7"},  // algorithm
                   {"1.3.10 set=65", "F0 43 10 01 1A 41 F7"}, // the name's last character
                   {"1.1.11 press release", "F0 43 10 01 1B 1F F7\nF0 43 10 01 1B 3F F7"}, // mute operator 1
                   {"1.4.16 set=7", "F0 43 10 08 4D 07 F7"}, // aftertouch assignment
               });
}

TEST_F(TemplateBytes, Dx7GoesOnFromTheRequestedVoice)
{
    Bytes voice(155);
    voice[0] = 40;
    voice[121] = 90;
    voice[144] = 24;
    voice[154] = 'E';
    Bytes reply = hex("F0 43 00 00 01 1B");
    reply.insert(reply.end(), voice.begin(), voice.end());
    reply.push_back(static_cast<std::uint8_t>(-std::accumulate(voice.begin(), voice.end(), 0) & 0x7F));
    reply.push_back(0xF7);
    const QString file = path("voice.syx");
    must(writeFile(file, asChars(reply)));
    expectSent("yamaha-dx7", dx7Request,
               {
                   {"2.6.9 turn=1", "F0 43 10 00 00 29 F7"},
                   {"2.1.1 turn=-1", "F0 43 10 00 79 59 F7"},
                   {"1.1.4 turn=1", "F0 43 10 01 10 19 F7"},
                   {"1.3.10 turn=1", "F0 43 10 01 1A 46 F7"},
               },
               {"--reply", file});
}

TEST_F(TemplateBytes, AlphaJuno)
{
    expectSent("roland-alpha-juno", "",
               {
                   {"1.2.1 set=127", "F0 41 36 00 23 20 01 10 7F F7"}, // cutoff
                   {"1.2.6 set=15", "F0 41 36 00 23 20 01 14 78 F7"},  // key follow, in the top four bits
                   {"1.1.13 set=12", "F0 41 36 00 23 20 01 23 0C F7"}, // bender range
                   {"1.3.12 press", "F0 41 36 00 23 20 01 0A 01 F7"},  // chorus
               });
}

TEST_F(TemplateBytes, SetChannelReachesSysEx)
{
    const QStringList third{"--set-channel", "3"};
    expectSent("yamaha-dx7", "F0 43 22 00 F7\n", {{"1.1.1 set=32", "F0 43 12 01 06 1F F7"}}, third);
    expectSent("roland-alpha-juno", "", {{"1.2.1 set=64", "F0 41 36 02 23 20 01 10 40 F7"}}, third);
}

TEST_F(TemplateBytes, GeneralMidi)
{
    expectSent("general-midi", "",
               {
                   {"1.16.1 set=128", "CF 7F"},
                   {"1.1.3 set=0", "B0 0A 40"},
                   {"1.1.6 set=0", "E0 00 40"},
                   {"1.2.7 set=5", "D1 05"},
                   {"1.1.10 set=-24", "B0 65 00\nB0 64 02\nB0 06 28"},
                   {"1.1.11 set=0", "B0 65 00\nB0 64 01\nB0 06 40\nB0 26 00"},
                   {"1.1.14 press", "B0 7B 00"},
                   {"2.3.1 set=-64", "B2 4A 00"},
                   {"3.1.10 set=100", "B9 07 64"},
                   {"4.1.1 set=127", "F0 7F 7F 04 01 00 7F F7"},
                   {"4.1.2 set=24", "F0 7F 7F 04 04 00 58 F7"},
                   {"4.1.3 set=0", "F0 7F 7F 04 03 00 40 F7"},
                   {"4.1.9 press release", "F0 7E 7F 09 01 F7"},
                   {"4.2.9 set=5", "F0 7F 7F 04 05 01 01 01 01 02 00 05 F7"},
               });
}

} // namespace
} // namespace midihorst::test
