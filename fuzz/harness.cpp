#include "fuzz/harness.h"

#include "base/files.h"
#include "targets/midibox/midibox.h"
#include "xml/mhp.h"
#include "xml/profile_file.h"

#include <QStringList>

#include <cstdlib>
#include <iostream>

namespace midihorst::fuzz {
namespace {

Result<void> writeSeeds(const QString& folder, const QStringList& samples)
{
    int count = 0;
    for (const QString& path : samples) {
        const auto sample = readFile(path);
        if (!sample)
            return fail(sample.error());
        for (const Bytes& seed : seedsFrom(*sample)) {
            if (auto written = writeFile(folder + "/seed-" + QString::number(++count), asChars(seed));
                !written)
                return written;
        }
    }
    return {};
}

} // namespace

void require(bool holds, const char* claim)
{
    if (holds)
        return;
    std::cerr << "Does not hold: " << claim << '\n';
    std::abort();
}

Bytes bytesOf(const QByteArray& content)
{
    return {content.begin(), content.end()};
}

std::vector<Device> devicesIn(const QByteArray& sample)
{
    auto file = parseMhp(sample, {});
    return file ? std::move(file->collection.devices) : std::vector<Device>();
}

void exercise(const Device& device)
{
    const auto target = midibox::makeTarget(defaultProfile());
    const Problems problems = target->assess(device).problems;
    for (const Problem& problem : problems) {
        require(!problem.text.isEmpty(), "a problem has a text");
        placeOf(device, problem);
    }
    require(target->files(device, Slot{}, "fuzz.syx").has_value() != hasErrors(problems),
            "a device is encoded exactly if it has no error");
}

} // namespace midihorst::fuzz

/// `--seed FOLDER SAMPLE...` writes the seeds in place of fuzzing.
extern "C" int LLVMFuzzerInitialize(int* count, char*** values)
{
    const QStringList arguments(*values, *values + *count);
    if (arguments.value(1) != "--seed")
        return 0;
    const auto written = midihorst::fuzz::writeSeeds(arguments.value(2), arguments.mid(3));
    if (!written)
        std::cerr << written.error().text().toStdString() << '\n';
    std::exit(written ? EXIT_SUCCESS : EXIT_FAILURE);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    midihorst::fuzz::run({data, size});
    return 0;
}
