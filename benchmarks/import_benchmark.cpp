// Reads and lays out every synth description below a folder, in one process:
// scripts/benchmark import FOLDER
// Converts a Ctrlr panel of 10 MB: scripts/benchmark import --benchmark_filter=Panel

#include "app/common/template_files.h"
#include "base/files.h"
#include "xml/profile_file.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace midihorst {
namespace {

void importFolder(benchmark::State& state)
{
    const QString folder = QCoreApplication::arguments().value(1);
    if (!QFileInfo(folder).isDir())
        return state.SkipWithError("Name a folder of synth descriptions.");
    const QStringList extensions = libraryExtensions();
    int files = 0;
    int refused = 0;
    int parameters = 0;
    for ([[maybe_unused]] const auto round : state) {
        for (QDirIterator paths(folder, QDir::Files, QDirIterator::Subdirectories); paths.hasNext();) {
            const QString path = paths.next();
            if (!extensions.contains(extensionOf(path)))
                continue;
            const auto file = loadTemplates(path, defaultProfile());
            ++(file ? files : refused);
            for (int index = 0; file && index < countOf(file->collection.devices); ++index)
                parameters += activeParameters(file->collection.devices[index]);
        }
    }
    state.counters["files"] = files;
    state.counters["refused"] = refused;
    state.counters["parameters"] = parameters;
}

/// A modulator of about 4 kB, most of it looks, as Ctrlr writes them. Sliders, lists and NRPNs take turns.
QString panelModulator(int index)
{
    const QString formula =
        QString("midiMessageType='5' midiMessageSysExFormula='F0 41 yy 16 12 04 %1 %2 xx z4 F7'")
            .arg(index / 128, 2, 16, QChar('0'))
            .arg(index % 128, 2, 16, QChar('0'));
    const QString nrpn = QString("midiMessageType='6' midiMessageCtrlrNumber='%1' midiMessageMultiList='"
                                 "CC,ByteValue,MSB7bitValue,99,-2:CC,ByteValue,LSB7bitValue,98,-2:"
                                 "CC,ByteValue,MSB7bitValue,6,-1:CC,ByteValue,LSB7bitValue,38,-1'")
                             .arg(index);
    const std::array<std::array<QString, 3>, 3> kinds{{
        {"modulatorValue+50", formula, "uiType='uiSlider' uiSliderMin='-50' uiSliderMax='50'"},
        {"modulatorValue", formula,
         "uiType='uiCombo' uiComboContent='Sawtooth&#10;Triangle&#10;Pulse Narrow&#10;Pulse Wide&#10;White "
         "Noise=9'"},
        {"lt(modulatorValue,0,16384+modulatorValue,modulatorValue)", nrpn,
         "uiType='uiSlider' uiSliderMin='-1000' uiSliderMax='1000'"},
    }};
    const auto& [expression, midi, component] = kinds.at(index % kinds.size());
    QString looks;
    for (int property = 0; property < 100; ++property)
        looks += QString(" componentOutlineColour%1='0xff0000ff'").arg(property);
    return QString("<modulator name='part%1FilterAmount%2' modulatorValue='1' modulatorValueExpression='%3'>"
                   "<midi %4/><component %5 componentGroupName='group%1'%6/></modulator>\n")
        .arg(QString::number(index / 12), QString::number(index % 12), expression, midi, component, looks);
}

/// The whole conversion in a process of its own. The goal is 1 s and 300 MB.
void convertPanel(benchmark::State& state)
{
    constexpr qsizetype size = 10'000'000;
    QString panel = "<panel name='Large'>";
    int controls = 0;
    for (; panel.size() < size; ++controls) {
        if (controls % 12 == 0) {
            panel += QString("<modulator name='group%1'><component uiType='uiGroup' uiGroupText='Part "
                             "%1'/></modulator>")
                         .arg(controls / 12);
        }
        panel += panelModulator(controls);
    }
    const QTemporaryDir folder;
    const QString source = folder.filePath("large.panel");
    const QString usage = folder.filePath("usage");
    if (!writeFile(source, (panel + "</panel>").toUtf8()))
        return state.SkipWithError("The panel could not be written.");
    for ([[maybe_unused]] const auto round : state) {
        QProcess process;
        process.start("time",
                      {"-f", "%M", "-o", usage, QCoreApplication::applicationDirPath() + "/midihorst-cli",
                       "convert", source, "-o", folder.filePath("large.mhp")});
        if (!process.waitForFinished(-1) || process.exitCode() != 0)
            return state.SkipWithError("The panel was not converted.");
    }
    state.counters["controls"] = controls;
    state.counters["peak_MB"] = readFile(usage).value_or(QByteArray()).trimmed().toDouble() / 1000;
}

BENCHMARK(convertPanel)->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(importFolder)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace midihorst
