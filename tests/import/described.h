#pragma once

#include "base/files.h"
#include "import/readers/readers.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {

inline QByteArray importSample(const QString& name)
{
    return must(readFile(sourcePath("tests/data/import/" + name)));
}

inline std::vector<int> remarkLines(const Description& description)
{
    std::vector<int> lines;
    lines.reserve(description.remarks.size());
    for (const Notice& remark : description.remarks)
        lines.push_back(remark.line);
    return lines;
}

/// "Section/Name", in order.
inline QString pathsOf(const DescribedSynth& synth)
{
    QStringList paths;
    for (const DescribedParameter& parameter : synth.parameters)
        paths << (parameter.section.isEmpty() ? parameter.name : parameter.section + '/' + parameter.name);
    return paths.join(", ");
}

inline QString refusalOf(const Result<Description>& result)
{
    return result ? QString("accepted") : result.error().text();
}

} // namespace midihorst::test
