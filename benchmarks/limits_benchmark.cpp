// Every reader on its worst inputs, each in a process of its own: CPU time and peak memory.
// scripts/benchmark limits [--benchmark_filter=midnam]

#include "base/files.h"
#include "base/limits.h"
#include "exports/spreadsheet_writer.h"
#include "import/readers/sheet/sheet_limits.h"
#include "tests/support/fixtures.h"
#include "transfer/ledger_format.h"
#include "xml/mhp.h"
#include "xml/profile_file.h"

#include <QCoreApplication>
#include <QProcess>
#include <QtEndian>

#include <benchmark/benchmark.h>

#include <functional>

namespace midihorst {
namespace {

constexpr double mostSeconds = 10;
constexpr double mostMegabytes = 1000;

/// `piece` as often as fits into `size`, but at most `count` times. Each "@" in it becomes a running number.
QByteArray filled(qint64 size, const QByteArray& head, const QByteArray& piece, const QByteArray& tail = {},
                  int count = std::numeric_limits<int>::max())
{
    QByteArray content = head;
    const bool isNumbered = piece.contains('@');
    for (int index = 0; index < count; ++index) {
        const QByteArray next =
            isNumbered ? QByteArray(piece).replace('@', QByteArray::number(index)) : piece;
        if (content.size() + next.size() + tail.size() > size)
            break;
        content += next;
    }
    return content + tail;
}

QByteArray numbered(const QByteArray& piece, int count)
{
    return filled(maxFileSize, {}, piece, {}, count);
}

QByteArray mhpOf(const QByteArray& piece, int count = maxDevices)
{
    return filled(maxFileSize, "<midihorst version='1'>", piece, "</midihorst>", count);
}

QByteArray deviceOf(const QByteArray& parameter)
{
    return "<device>" +
           ("<bank>" + ("<modul>" + parameter.repeated(16) + "</modul>").repeated(16) + "</bank>")
               .repeated(4) +
           "</device>";
}

/// As many full devices as fit into a file.
QByteArray fullest(qint64 size, QByteArray (*write)(const Collection&))
{
    Collection collection{{test::fullDevice(maxDevices)}};
    const qint64 count = size * 97 / 100 / write(collection).size();
    for (int index = 1; index < std::min<qint64>(count, maxDevices); ++index)
        collection.devices.push_back(test::fullDevice(index));
    return write(collection);
}

QByteArray midnamOf(const QByteArray& piece, int count = std::numeric_limits<int>::max())
{
    return filled(maxDescriptionSize, "<MIDINameDocument><MasterDeviceNames><ControlNameList>", piece,
                  "</ControlNameList></MasterDeviceNames></MIDINameDocument>", count);
}

QByteArray midiFileOf(const QByteArray& event, int count)
{
    const QByteArray track = filled(maxFileSize - 22, {}, event, QByteArray::fromHex("00FF2F00"), count);
    QByteArray length(4, 0);
    qToBigEndian(static_cast<quint32>(track.size()), length.data());
    return "MThd" + QByteArray::fromHex("00000006000000010060") + "MTrk" + length + track;
}

QByteArray midiGuideOf(const QByteArray& row)
{
    return filled(
        maxDescriptionSize,
        "manufacturer,device,section,parameter_name,parameter_description,cc_msb,cc_lsb,cc_min_value,"
        "cc_max_value,nrpn_msb,nrpn_lsb,nrpn_min_value,nrpn_max_value,orientation,notes,usage\n",
        row);
}

QByteArray panelOf(int max, const QByteArray& expression)
{
    return filled(maxFileSize, "<panel>",
                  "<modulator name='Filter Envelope @' modulatorMax='" + QByteArray::number(max) +
                      "' modulatorValueExpression='" + expression +
                      "'><midi midiMessageType='5' midiMessageSysExFormula='F0 7D MS LS F7'/></modulator>",
                  "</panel>", 99'000);
}

struct WorstCase {
    /// Its extension chooses the reader.
    const char* file;
    std::function<QByteArray()> content;
};

std::vector<WorstCase> worstCases()
{
    constexpr qint64 large = maxFileSize;
    constexpr qint64 small = maxDescriptionSize;
    const QByteArray profile = "<midihorst-profile>";
    return {
        {"full.mhp", [] { return fullest(large, toMhp); }},
        {"1000-devices.mhp",
         [] { return mhpOf(deviceOf("<parameter name='Cutoff' type='cc' number='74'/>")); }},
        {"faulty.mhp", [] { return mhpOf(deviceOf("<parameter type='cc' number='999' max='999'/>")); }},
        {"labels.mhp",
         [] { return mhpOf(deviceOf("<parameter><label>a</label><label/></parameter>"), 970); }},
        {"elements.mhp", [] { return mhpOf("<a/>", 4'999'000); }},
        {"too-many-elements.mhp", [] { return mhpOf("<a/>", 16'000'000); }},
        {"one-unknown.mhp",
         [] {
             return mhpOf(deviceOf("<parameter/>").repeated(maxDevices) + "<a>" +
                              numbered("<b/>", 3'900'000) + "</a>",
                          1);
         }},
        {"attributes.mhp",
         [] {
             return mhpOf("<device>" + numbered("<dump" + numbered(" a@=''", 256) + "/>", 1900) + "</device>",
                          1);
         }},
        {"dumps.mhp", [] { return mhpOf("<device>" + numbered("<dump/>", 500) + "</device>"); }},
        {"code-page.mhp",
         [] { return filled(large, "<midihorst><device name1='", "\x80", "'/></midihorst>"); }},
        {"elements.profile",
         [=] { return filled(small, profile, "<memory size='1'/>", "</midihorst-profile>", 374'000); }},
        {"list.profile",
         [=] { return filled(small, profile + "<firmware codecs='", "1 ", "'/></midihorst-profile>"); }},
        {"clocks.syx", [] { return QByteArray(maxSyxSize, '\xF8'); }},
        {"short.syx", [] { return filled(maxSyxSize, {}, "\xF0\xF7"); }},
        {"hex.syx", [] { return filled(maxSyxSize, {}, "F8 "); }},
        {"full.csv", [] { return fullest(maxSheetSize, toSpreadsheet); }},
        {"commas.csv", [] { return filled(maxSheetSize, "name,cc\n", ","); }},
        {"rows.csv",
         [] {
             return filled(maxSheetSize, "device,name,cc\n", numbered("d@,a,1\n", maxDevices), {},
                           maxSheetLines / maxDevices);
         }},
        {"cells.csv", [] { return filled(small, "name,cc\na,1", ",x"); }},
        {"labels.csv", [] { return filled(maxSheetSize, "name,cc,labels\na,1,", "x|"); }},
        {"midi-guide.csv", [] { return midiGuideOf("A,B,Part @,Filter Envelope Amount @,,1,,,,,,,,,,\n"); }},
        {"midi-guide-usage.csv",
         [] { return midiGuideOf("A,B,,P@,,1,,,,,,,,,," + numbered("@: Long Wave Name @; ", 128) + '\n'); }},
        {"patches.midnam", [] { return midnamOf("<Patch Number='1' Name='a' ProgramChange='1'/>\n"); }},
        {"attributes.midnam", [] { return midnamOf("<a" + numbered(" a@='1'", 256) + "/>", 2900); }},
        {"elements.midnam", [] { return midnamOf("<a/>", 749'000); }},
        {"controls.midnam", [] { return midnamOf("<Control Number='1' Name='Filter Envelope @'/>"); }},
        {"text.midnam", [] { return midnamOf("&amp;"); }},
        {"full.panel", [] { return panelOf(0, "modulatorValue"); }},
        {"lists.panel", [] { return panelOf(16383, "modulatorValue/3"); }},
        {"expressions.panel", [] { return panelOf(16383, "modulatorValue" + numbered("+pow(1,2)-1", 100)); }},
        {"zeros.bpanelz", [] { return qCompress(QByteArray(1000 * mebibyte, 0)).mid(4); }},
        {"elements.idf", [] { return filled(small, "<muse>", "<a/>x", "</muse>"); }},
        {"controls.idf",
         [] {
             return filled(small, "<muse>", "<Controller name='Filter Envelope @'/>", "</muse>", 199'000);
         }},
        {"broken.idf", [] { return filled(small, "<muse>", "<Controller "); }},
        {"controls.ins",
         [] {
             return filled(small, ".NRPN Names\n",
                           "[S@]\n0=N@\n" + numbered("1@=Filter Envelope Amount @\n", 1000), {}, 160);
         }},
        {"lists.ins", [] { return filled(small, ".NRPN Names\n", "[@]\n"); }},
        {"presets.bcl",
         [] {
             QByteArray preset = "$preset\n";
             for (int knob = 1; knob <= 56; ++knob)
                 preset += "$encoder " + QByteArray::number(knob) +
                           ";Filter @\n.easypar NRPN 1 1 0 9999 absolute/14\n";
             return filled(small, {}, preset, {}, 64);
         }},
        {"sums.bcl",
         [] {
             return filled(small, {},
                           "$preset\n$encoder 1\n.minmax 0 16383\n.tx $F0 $7D val" +
                               numbered(" cks-2 2", 40) + " $F7 $B0 1 cks-2 2\n");
         }},
        {"selectors.bcl", [] { return filled(small, {}, "$button 1\n.easypar CC 1 1 1 0 toggleon\n"); }},
        {"empty-controls.epr", [] { return filled(small, "{\"controls\":[", "{},", "{}]}"); }},
        {"keys.epr", [] { return filled(small, "{", "\"@\":[0],", "\"controls\":[]}"); }},
        {"controls.epr",
         [] {
             return filled(small, "{\"controls\":[",
                           R"({"name":"Filter Envelope @","message":{"type":"cc7","parameterNumber":1}},)",
                           "{}]}");
         }},
        {"steps.shogun", [] { return numbered("1 1\n", 1'000'000); }},
        {"channels.shogun",
         [] {
             return filled(small, numbered("#voice v@ 1 1 c@\n", 16), numbered("v@,", 16) + '\n', {},
                           1'000'000);
         }},
        {"voices.shogun", [] { return filled(small, {}, "#voice v@ 1 1\n"); }},
        {"blank.shogun", [] { return QByteArray(small, '\n'); }},
        {"notes.mid", [] { return midiFileOf(QByteArray::fromHex("01903C41"), 2'000'000); }},
        {"escapes.mid",
         [] { return midiFileOf(QByteArray::fromHex("00F79F808000") + QByteArray(31 << 21, '\xF8'), 1); }},
        {"claims.ledger",
         [] {
             QByteArray content = ledgerSnapshot({}, defaultProfile());
             for (int page = 0; content.size() < large - 1024; ++page)
                 content += ledgerClaim(page, {});
             return content;
         }},
    };
}

QStringList commandFor(const QString& path, const QTemporaryDir& folder)
{
    const QString program = QCoreApplication::applicationDirPath() + "/midihorst-cli";
    if (extensionOf(path) == "ledger")
        return {QCoreApplication::applicationFilePath(), "--read-ledger", path};
    if (extensionOf(path) == "profile")
        return {program, "check", "--profile", path, folder.filePath("none.mhp")};
    return {program, "check", path};
}

void measure(benchmark::State& state, const WorstCase& worst)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath(worst.file);
    const QString output = folder.filePath("output");
    const QString figures = folder.filePath("figures");
    test::must(writeFile(path, worst.content()));
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardOutputFile(output);
    // The caps only keep a runaway from taking the machine with it.
    const QStringList timed{"--as=3000000000",   "--cpu=20", "time", "--quiet",
                            "--format=%U %S %M", "--output", figures};
    for ([[maybe_unused]] const auto round : state) {
        process.start("prlimit", timed + commandFor(path, folder));
        process.waitForFinished(-1);
    }
    const QByteArrayList used = test::must(readFile(figures)).trimmed().split(' ');
    const double seconds = used.value(0).toDouble() + used.value(1).toDouble();
    const double megabytes = used.value(2).toDouble() * 1024 / 1e6;
    state.counters["cpu_s"] = seconds;
    state.counters["peak_MB"] = megabytes;
    QFile said(output);
    const QByteArray firstLine = said.open(QIODevice::ReadOnly) ? said.readLine(300) : QByteArray();
    const bool holds = seconds <= mostSeconds && megabytes <= mostMegabytes && process.exitCode() <= 1;
    state.SetLabel(
        ((holds ? "" : "OVER ") + QString(firstLine).remove(path).trimmed().left(70)).toStdString());
}

} // namespace
} // namespace midihorst

int main(int argc, char** argv)
{
    using namespace midihorst;
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    // No command reads a ledger without a port.
    if (const QStringList arguments = QCoreApplication::arguments(); arguments.value(1) == "--read-ledger")
        return parseLedger(test::must(readFile(arguments.value(2))), defaultProfile()).pages.empty() ? 1 : 0;
    const test::PrivateHome home;
    for (const WorstCase& worst : worstCases())
        benchmark::RegisterBenchmark(worst.file, measure, worst)->Iterations(1)->Unit(benchmark::kSecond);
    benchmark::RunSpecifiedBenchmarks();
}
