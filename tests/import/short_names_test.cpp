#include "import/naming/short_names.h"
#include "model/display_text.h"

#include <QSet>

#include <gtest/gtest.h>

#include <random>

namespace midihorst {
namespace {

/// Siblings are divided by |.
struct ShorteningCase {
    const char* heading;
    const char* full;
    const char* expected;
};

std::string bothLines(const MenuEntry& entry)
{
    return (entry.name1 + '|' + entry.name2).toStdString();
}

void expectFitAndDistinct(const QStringList& names, int width)
{
    QSet<QString> seen;
    for (const QString& name : names) {
        ASSERT_TRUE(!name.trimmed().isEmpty() && fitsDisplay(name, width)) << name.toStdString();
        seen.insert(name.toLower());
    }
    EXPECT_EQ(seen.size(), names.size());
}

TEST(ShortNames, ParametersReadLikeAPanel)
{
    const ShorteningCase cases[] = {
        {"Filter Env", "Filter Envelope Attack", "Attack"},
        {"Filter Envelope", "VCF EG decay|Flt Env Release", "Decay|Release"},
        {"Oscillators", "Oscillator 2 Pulse Width", "Osc2 PW"},
        {"Oscillator 2", "Osc 2 wave|Osc 1 sync", "Wave|Osc 1 Sync"},
        {"Mixer", "Noise|sub level", "Noise|Sub Level"},
        {"Drawbars", "Drawbar 1|Drawbar 2", "Drawbar 1|Drawbar 2"},
        {"Filter", "Filter", "Filter"},
        {"Filter", "Filter Level|Level", "Filter Lvl|Level"},
        {"Comb+", "Comb+: Frequency", "Frequency"},
        {"Effects", "Shimmer feedback|Shimmer size", "Feedback|Size"},
        {"", "Parameter 9|Parameter 10", "Param 9|Param 10"},
        {"", "Cutoff (only in poly mode)", "Cutoff"},
        {"", "Cutoff (Brightness)|Cutoff keyboard track", "Cutoff|Cut KeyTrk"},
        {"", "Cutoff|cutoff|Cutoff", "Cutoff|Cutoff #2|Cutoff #3"},
        {"", "Größe|Phase 90°|±5 V|A → B|“C♯”", "Grosse|Phase90Deg|+-5 V|A > B|\"C#\""},
        {"", "MOD Wheel|PAN|Filter RES|TONE|glide ON", "Mod Wheel|Pan|Filter Res|Tone|Glide On"},
        {"", "lfo rate|Vcf EG|CH DECAY|SRR|PWM|Gate 10ms", "LFO Rate|VCF EG|CH Decay|SRR|PWM|Gate 10ms"},
        {"", "Sustainpedal|Allnotesoff|Vcfenv|Recall|Stepped", "SusPedal|NotesOff|VCFEnv|Recall|Stepped"},
        {"", "Mod desination|Bass frequncy|Echo feeedback", "Mod Dest|Bass Freq|Echo Fdbk"},
        {"Digitally controlled oscillator 1", "DCO 1 range|DCO 2 sync", "Range|DCO 2 Sync"},
        {"Pitch envelope", "Pitch envelope L1|Pitch envelope T1", "L1|T1"},
        {"", "LFO 1 Shape|LFO 1 Sync", "LFO1 Shape|LFO1 Sync"},
        {"", "Mod 1 Filter Amt", "Mod1FltAmt"},
        {"", "|フィルター", "Param 1|Param 2"},
    };
    for (const auto& [module, full, expected] : cases)
        EXPECT_EQ(shortParameterNames(QString(full).split('|'), module).join('|').toStdString(), expected);
}

TEST(ShortNames, LabelsKeepWhatTellsThemApart)
{
    const ShorteningCase cases[] = {
        {"Wave", "Triangle|Sawtooth|Sample and hold|Square", "Tri|Saw|S&H|Square"},
        {"Wave", "+Triangle|-Triangle", "+Tri|-Tri"},
        {"Rate", "1/16T|1/8 triplet|-12|16'", "1/16T|1/8T|-12|16'"},
        {"Type", "Low pass 24dB|High pass 12dB|Off", "LP24dB|HP12dB|Off"},
        {"Mute", "Unmute track|Mute track", "Unmute|Mute"},
        {"Chord", "m7|M7", "m7|M7"},
        {"Mode", "Off|On|Off", "Off|On|Off"},
    };
    for (const auto& [parameter, full, expected] : cases)
        EXPECT_EQ(shortLabels(QString(full).split('|'), parameter).join('|').toStdString(), expected);
}

TEST(ShortNames, ModulesUseBothLines)
{
    const std::tuple<const char*, int, const char*> cases[] = {
        {"Filter", 0, "Filter|"},
        {"Filter", 2, "Filter|(2)"},
        {"Filter Envelope", 0, "Filter|Envelope"},
        {"Synth 3: Amplifier envelope", 0, "Synth 3|Amp Env"},
        {"NOISE ENVELOPE", 0, "Noise|Envelope"},
        {"Resonator 1 A", 0, "Resntr 1A|"},
        {"", 0, "Module|"},
    };
    for (const auto& [section, part, expected] : cases) {
        MenuEntry entry;
        nameModule(entry, section, part);
        EXPECT_EQ(bothLines(entry), expected);
    }
}

TEST(ShortNames, DevicesShowMakerAndModel)
{
    const ShorteningCase cases[] = {
        {"Dave Smith Instruments", "Prophet 08", "DSI|Prophet 08"},
        {"Modal Electronics", "Argon8", "Modal|Argon8"},
        {"Moog", "Moog Sub 37", "Moog|Sub 37"},
        {"KORG", "volca beats", "KORG volca|beats"},
        {"Northwind", "Wave Station II", "Northwind|WaveStn II"},
        {"Acme", "Sound Module XY-50", "Acme|XY-50"},
        {"", "Acme Nimbus (Bank Map: Factory)", "Acme|Nimbus"},
        {"Acme", "Hurricane Blacksmith", "Hurricane|Blacksmith"},
        {"", "", "Device|"},
    };
    for (const auto& [maker, model, expected] : cases) {
        MenuEntry entry;
        nameDevice(entry, maker, model);
        EXPECT_EQ(bothLines(entry), expected);
    }
}

TEST(ShortNames, AnyNamesFitDifferAndKeepTheirNumber)
{
    const QStringList words =
        QString("Filter;envelope;Oscillator;pulse width;LFO;to;and;of;(poly);[;);/;&;+;-;:;A;"
                "Xylophone;Größe;音;😀;→;\t;;on/off;amount;Strchprzszcz;'s")
            .split(';');
    const QStringList numbers{"2", "17", "-12", "1/16T", "24dB", "16'", "0.5"};
    std::mt19937 random(6); // NOLINT(bugprone-random-generator-seed,cert-msc32-c,cert-msc51-cpp)
    const auto pick = [&](const QStringList& list) {
        return list[qsizetype(random() % std::size_t(list.size()))];
    };
    const auto phrase = [&] {
        QString text;
        for (auto count = random() % 4; count > 0; --count)
            text += pick(words) + ' ';
        return text;
    };
    for (int round = 0; round < 300; ++round) {
        QStringList names;
        QStringList kept;
        for (int i = 0; i < 8; ++i) {
            kept += i % 2 == 0 ? pick(numbers) : QString();
            names += phrase() + kept.back() + ' ' + phrase();
        }
        const QString heading = phrase();
        SCOPED_TRACE((heading + ": " + names.join('|')).toStdString());
        const QStringList shortened = shortParameterNames(names, heading);
        expectFitAndDistinct(shortened, nameLength);
        for (qsizetype i = 0; i < names.size(); ++i)
            EXPECT_TRUE(shortened[i].contains(kept[i])) << shortened[i].toStdString();

        names.removeDuplicates();
        QStringList labels = shortLabels(names, heading);
        EXPECT_EQ(labels.removeDuplicates(), 0);
        for (const QString& label : std::as_const(labels))
            EXPECT_TRUE(!label.isEmpty() && fitsDisplay(label, labelLength)) << label.toStdString();

        MenuEntry module;
        MenuEntry device;
        nameModule(module, names.front(), round % 12);
        nameDevice(device, heading, names.back(), round % 12);
        for (const MenuEntry& entry : {module, device}) {
            EXPECT_TRUE(!entry.name1.isEmpty() && fitsDisplay(entry.name1, nameLength)) << bothLines(entry);
            EXPECT_TRUE(fitsDisplay(entry.name2, nameLength)) << bothLines(entry);
        }
    }
}

TEST(ShortNames, SurviveAbsurdInput)
{
    const QString huge(1 << 20, 'x');
    expectFitAndDistinct(shortParameterNames({huge, huge + 'y', QString("a ").repeated(1 << 19)}, huge),
                         nameLength);

    QStringList labels;
    for (int i = 0; i < 16384; ++i)
        labels += QString::number(1000000 + i);
    expectFitAndDistinct(shortLabels(labels, "Wave"), labelLength);
}

} // namespace
} // namespace midihorst
