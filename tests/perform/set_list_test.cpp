#include "perform/set_list.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

#include <QStringEncoder>

namespace midihorst {
namespace {

using test::HasText;
using test::must;
using testing::ElementsAre;
using testing::IsEmpty;

SetList setListOf(const QString& text)
{
    return must(parseSetList(text.toUtf8(), "gig.shogun"));
}

QString hexLineOf(const Voices& voices)
{
    QStringList messages;
    for (const midi::Message& message : voiceMessages(voices))
        messages << toHex(message);
    return messages.join(' ');
}

/// What each step itself changes.
QStringList changesIn(const SetList& list)
{
    QStringList changes;
    for (const Step& step : list.steps)
        changes << hexLineOf(step.changes);
    return changes;
}

QStringList changesOfSound(const QString& text)
{
    const SetList list = setListOf(text);
    EXPECT_THAT(list.errors, IsEmpty()) << text.toStdString();
    return changesIn(list);
}

MATCHER_P2(NoticeAt, line, words, "")
{
    *result_listener << arg.text().toStdString();
    return arg.file == "gig.shogun" && arg.line == line && arg.cause.contains(words);
}

TEST(SetList, ReadsEveryFormOfAStep)
{
    const SetList list = setListOf("#bank user 9\n#voice harp user 46\n#voice tuba 7 58 c4\n"
                                   "harp\nharp c15\ntuba\ntuba c0\nuser 3\nuser 3 c1\n127 127\n0 0 c10\n"
                                   "tuba, harp,user 1 c2 ,");
    EXPECT_THAT(changesIn(list),
                ElementsAre("B0 00 09 C0 2E", "BF 00 09 CF 2E", "B4 00 07 C4 3A", "B0 00 07 C0 3A",
                            "B0 00 09 C0 03", "B1 00 09 C1 03", "B0 00 7F C0 7F", "BA 00 00 CA 00",
                            "B0 00 09 C0 2E B2 00 09 C2 01 B4 00 07 C4 3A"));
    EXPECT_THAT(list.errors, IsEmpty());
    EXPECT_THAT(list.warnings, IsEmpty());
    EXPECT_EQ(list.steps[0].line, 4);
    EXPECT_EQ(list.steps[0].changes.at(1).name, "harp");
    EXPECT_EQ(list.steps[4].changes.at(1).name, "user 3");
    EXPECT_EQ(list.steps[6].changes.at(1).name, "");
}

TEST(SetList, ReadsMetadata)
{
    const SetList list = setListOf("#title \"AC//DC, \"live\"! \" // \"no\"\n#AUTHOR “Die Bläser”\n"
                                   "#date\"1/5\"\n#version 1");
    EXPECT_THAT(list.errors, IsEmpty());
    EXPECT_THAT((QStringList{list.title, list.author, list.date, list.version}),
                ElementsAre("AC//DC, \"live\"!", "Die Bläser", "1/5", "1"));
}

TEST(SetList, DeclarationsHoldFromTheirLineOn)
{
    EXPECT_THAT(changesOfSound("#voice a 1 2\na\n#defaultchannel 5\na\n#voice a 3 4\na\n8 9 c0"),
                ElementsAre("B0 00 01 C0 02", "B5 00 01 C5 02", "B5 00 03 C5 04", "B0 00 08 C0 09"));
}

TEST(SetList, ANameIsAnythingWithoutSpacesOrALeadingDigit)
{
    for (const QString name : {"c3", "$10", "+1", "a//b", "@(x)", "#9", "E.Piano#2", "%1", "尺八", "\"q\""})
        EXPECT_THAT(changesOfSound("#voice " + name + " 1 2\n" + name + " c3"),
                    ElementsAre("B3 00 01 C3 02"));
    EXPECT_THAT(changesOfSound("#voice Flo\u0308te 1 2\n\uFEFFFl\u00F6te\u200B"),
                ElementsAre("B0 00 01 C0 02"));
}

TEST(SetList, TakesTypingAsItComes)
{
    EXPECT_THAT(changesOfSound("  // 1 1\n\t#Voice\ta  010\u00A0008 C2 // x\n\n a ,, // 1 1, 2 2\n1 2,// x"),
                ElementsAre("B2 00 0A C2 08", "B0 00 01 C0 02"));
}

TEST(SetList, ReadsTheUsualEncodingsAndLineEnds)
{
    const QString text = "#title \"Größe\"\n#voice Flöte 1 2\nFlöte\nOboe\n";
    const SetList expected = setListOf(text);
    ASSERT_EQ(expected.steps.at(0).changes.at(1).name, "Flöte");
    for (const auto encoding :
         {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Latin1}) {
        for (const QString end : {"\n", "\r\n", "\r"}) {
            QStringEncoder encoder(encoding, QStringEncoder::Flag::WriteBom);
            const SetList list = must(parseSetList(encoder(QString(text).replace('\n', end)), "gig.shogun"));
            EXPECT_EQ(list.title, "Größe");
            EXPECT_EQ(list.steps, expected.steps);
            EXPECT_THAT(list.errors, ElementsAre(NoticeAt(4, "Oboe")));
        }
    }
}

TEST(SetList, NamesEachBadLineAndGoesOn)
{
    const std::vector<std::pair<QString, QString>> faults{
        {"oboe", "\"oboe\" is not a known name"},
        {"Harp", "case"},
        {"user", "needs a program"},
        {"5", "needs a program"},
        {"1 128", "\"128\" is not a program"},
        {"1 -1", "\"-1\" is not a program"},
        {"1 0x10", "is not a program"},
        {"1 99999999999999999999", "is not a program"},
        {"128 1", "\"128\" is not a bank"},
        {"1:128 1", "is not a bank"},
        {"1: 1", "is not a bank"},
        {"1:2:3 1", "is not a bank"},
        {"1 1 c16", "c0 to c15"},
        {"1 1 3", "c0 to c15"},
        {"harp c", "c0 to c15"},
        {"harp harp", "comma"},
        {"1 1 c1 2 2 c2", "comma"},
        {" , ", "only commas"},
        {"#tempo 90", "\"#tempo\" is not a tag"},
        {"# note", "// for a comment"},
        {"#title Gig", "double quotes"},
        {"#title \"Gig", "double quotes"},
        {"#version \"one\"", "#version \"1.0\""},
        {"#defaultchannel 16", "0 to 15"},
        {"#defaultchannel", "0 to 15"},
        {"#bank", "Write #bank"},
        {"#bank b user", "Write #bank"},
        {"#bank harp 1", "both a bank and a voice"},
        {"#voice user 1 1", "both a bank and a voice"},
        {"#voice 808 1 1", "begins with a digit"},
        {"#voice v 1", "Write #voice"},
        {"#voice v harp c1", "Write #voice"},
        {"#voice v rom 1", "\"rom\" is not a known name"},
        {'x' + QString("\u0308\u0323").repeated(500000), "is not a known name"},
        {"@intro", "@(name)"},
        {"@( )", "@(name)"},
        {QString(100000, 'x'), "x…\""},
    };
    for (const auto& [line, words] : faults) {
        const SetList list = setListOf("#bank user 9\n#voice harp 1 46\n" + line + "\nharp");
        EXPECT_THAT(list.errors, ElementsAre(NoticeAt(3, words)));
        EXPECT_THAT(changesIn(list), ElementsAre("B0 00 01 C0 2E"));
    }
}

TEST(SetList, ABadPartLeavesTheRestOfItsLine)
{
    const SetList list = setListOf("oboe, 1 2 c1, 1 200\nharp\n#voice harp 1 1");
    EXPECT_THAT(changesIn(list), ElementsAre("B1 00 01 C1 02"));
    EXPECT_THAT(list.errors, ElementsAre(NoticeAt(1, "oboe"), NoticeAt(1, "200"), NoticeAt(2, "above")));
    EXPECT_EQ(list.badLines(), 2);
}

TEST(SetList, WarnsOfWhatIsValidButHardlyMeant)
{
    const SetList list = setListOf("#version \"2.0\"\n#bank b 1\n#bank b 2\n#bank x,y 3\n1 1, b 7\n@(End)");
    EXPECT_THAT(list.errors, IsEmpty());
    EXPECT_THAT(list.warnings, ElementsAre(NoticeAt(1, "2.0"), NoticeAt(3, "again"), NoticeAt(4, "comma"),
                                           NoticeAt(5, "two voices for c0"), NoticeAt(6, "No step follows")));
    EXPECT_THAT(changesIn(list), ElementsAre("B0 00 02 C0 07"));
}

TEST(SetList, ABookmarkMarksTheNextStep)
{
    const SetList list =
        setListOf("1 1\n@(Act 2 (slow), Ü) // x\n#bank b 1\n@(Second)\noboe\n2 2\n@(act 2 (slow), ü)\n3 3");
    EXPECT_EQ(list.steps.at(1).bookmark, "Act 2 (slow), Ü");
    EXPECT_EQ(list.steps.at(2).bookmark, "");
    EXPECT_EQ(list.stepWithBookmark("ACT 2 (slow), u\u0308"), 1);
    EXPECT_EQ(list.stepWithBookmark("Second"), std::nullopt);
    EXPECT_EQ(list.stepWithBookmark(""), std::nullopt);
    EXPECT_THAT(list.errors,
                ElementsAre(NoticeAt(4, "Keep one"), NoticeAt(5, "oboe"), NoticeAt(7, "Line 2")));
}

TEST(SetList, AChannelWithABankLsbGetsOneInEveryStep)
{
    EXPECT_THAT(changesOfSound("#bank b 2:5\n#voice v b 6\n1 1\nv\n3:127 4, 1 1 c1"),
                ElementsAre("B0 00 01 B0 20 00 C0 01", "B0 00 02 B0 20 05 C0 06",
                            "B0 00 03 B0 20 7F C0 04 B1 00 01 C1 01"));
}

TEST(SetList, VoicesCarryForwardButNotBack)
{
    const SetList list = setListOf("1 1\n2 2 c3\n4 4");
    EXPECT_EQ(hexLineOf(list.voicesAt(-1)), "");
    EXPECT_EQ(hexLineOf(list.voicesAt(0)), "B0 00 01 C0 01");
    EXPECT_EQ(hexLineOf(list.voicesAt(2)), "B0 00 04 C0 04 B3 00 02 C3 02");
    EXPECT_EQ(list.voicesAt(std::numeric_limits<int>::max()), list.voicesAt(2));
    EXPECT_THAT(setListOf("").voicesAt(0), IsEmpty());
}

/// Synths that remember each channel's bank MSB, bank LSB and program.
struct Rack {
    std::map<int, std::array<int, 3>> channels;

    void hear(const midi::Burst& messages)
    {
        for (const midi::Message& message : messages) {
            const int setting = message.size() == 2 ? 2 : message[1] / 32;
            channels[message[0] & 0x0F].at(setting) = message.back();
        }
    }
};

TEST(SetList, AJumpFromAnywhereEqualsStepping)
{
    test::forRandomSeeds(20, [](std::mt19937& rng) {
        const auto below = [&](int count) { return static_cast<int>(rng() % count); };
        QString text;
        for (int lines = 1 + below(800); lines > 0; --lines) {
            for (int parts = 1 + below(2); parts > 0; --parts) {
                const QString lsb = below(50) == 0 ? ':' + QString::number(below(128)) : QString();
                const int channel = below(100) == 0 ? below(16) : below(3);
                text += QString("%1%2 %3 c%4,").arg(below(128)).arg(lsb).arg(below(128)).arg(channel);
            }
            text += '\n';
        }
        const SetList list = setListOf(text);
        ASSERT_THAT(list.errors, IsEmpty());
        ASSERT_EQ(countOf(list.steps), text.count('\n'));
        Rack stepped;
        for (int step = 0; step < countOf(list.steps); ++step) {
            stepped.hear(voiceMessages(list.steps[step].changes));
            ASSERT_FALSE(stepped.channels.empty());
            Rack jumped;
            jumped.hear(voiceMessages(list.voicesAt(below(countOf(list.steps)))));
            jumped.hear(voiceMessages(list.voicesAt(step)));
            for (const auto& [channel, settings] : stepped.channels)
                ASSERT_EQ(jumped.channels[channel], settings) << "step " << step;
        }
    });
}

TEST(SetList, RefusesWhatIsNoSetList)
{
    EXPECT_THAT(parseSetList(QByteArray("MThd\0\0\0\6 and more", 17), "f").error().cause,
                HasText("This is a MIDI file"));
    EXPECT_THAT(parseSetList(QByteArray("\1\2\0\0\0\6 and more", 15), "f").error().cause,
                HasText("not a text file"));
    EXPECT_THAT(parseSetList(QByteArray("x,").repeated(2 * maxSetListNotices), "f").error().cause,
                HasText("Is it a set list?"));
    EXPECT_EQ(loadSetList("missing.shogun").error().file, "missing.shogun");
}

} // namespace
} // namespace midihorst
