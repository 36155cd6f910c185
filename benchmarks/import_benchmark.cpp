// Reads and lays out every synth description below a folder, in one process:
// scripts/benchmark import FOLDER

#include "app/common/template_files.h"
#include "base/files.h"
#include "xml/profile_file.h"

#include <QCoreApplication>
#include <QDirIterator>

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

BENCHMARK(importFolder)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace midihorst
