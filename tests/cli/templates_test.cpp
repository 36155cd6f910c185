#include "base/files.h"
#include "model/format_version.h"
#include "tests/cli/cli_fixture.h"
#include "xml/mhp.h"

#include <QDir>

#include <numeric>
#include <set>

namespace midihorst::test {
namespace {

class Templates : public CliFixture {
protected:
    static QStringList all()
    {
        const QDir folder(sourcePath("templates"));
        QStringList files;
        for (const QString& name : folder.entryList({"*.mhp"}))
            files << folder.filePath(name);
        EXPECT_GE(files.size(), 3) << "A loop over no templates would check nothing.";
        return files;
    }

    static QString lastSent(const QString& file, const QString& arguments, const QStringList& options = {})
    {
        const CliResult result = runCli(QStringList{"try", file, "--param"} + arguments.split(' ') + options);
        EXPECT_EQ(result.status, 0) << result;
        return result.out.trimmed().section('\n', -1);
    }

    /// A Matrix-1000 patch as it travels: nibbles, low first, and the sum of the values.
    static Bytes matrixPatch(std::string_view header, const Bytes& values)
    {
        Bytes message = hex(header);
        for (const auto value : values)
            message.insert(message.end(), {Byte(value & 15), Byte(value >> 4)});
        message.insert(message.end(), {Byte(std::accumulate(values.begin(), values.end(), 0) & 127), 0xF7});
        return message;
    }

    const QString matrix = sourcePath("templates/oberheim-matrix-1000.mhp");
    const QString sixTrak = sourcePath("templates/sequential-six-trak.mhp");
};

TEST_F(Templates, CheckWarnsOnlyOfThe2006Firmware)
{
    // Those of version 2 are written for the screen, and tests/templates checks them for it.
    QStringList files = all();
    files.removeIf(
        [](const QString& file) { return versionOf(must(loadMhp(file)).collection) != FormatVersion::One; });
    const CliResult result = runCli(QStringList{"check"} + files);
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.err, "");
    for (const QString& line : result.out.split('\n', Qt::SkipEmptyParts)) {
        if (!line.endsWith(": OK")) {
            EXPECT_THAT(line, HasText("warning: The 2006 firmware"));
        }
    }
}

TEST_F(Templates, FiveReachTheMidiBoxWithEveryParameter)
{
    for (const QString name :
         {"general-midi", "oberheim-matrix-1000", "roland-alpha-juno", "sequential-six-trak", "yamaha-dx7"}) {
        const QString file = sourcePath("templates/" + name + ".mhp");
        ASSERT_EQ(runCli({"convert", file, "-o", path(name + ".syx")}).status, 0);
        ASSERT_EQ(runCli({"convert", path(name + ".syx"), "-o", path(name + ".mhp")}).status, 0);
        EXPECT_EQ(activeParameters(must(loadMhp(path(name + ".mhp"))).collection.devices.at(0)),
                  activeParameters(must(loadMhp(file)).collection.devices.at(0)))
            << name.toStdString();
    }
}

TEST_F(Templates, AreInTheStandardForm)
{
    for (const QString& file : all())
        EXPECT_TRUE(toMhp(must(loadMhp(file)).collection) == must(readFile(file))) << file.toStdString();
}

TEST_F(Templates, NameTheirSourcesAndSayThatTheyWereNotTried)
{
    for (const QString& file : all()) {
        if (QFileInfo(file) == QFileInfo(examples))
            continue;
        const MhpFile loaded = must(loadMhp(file));
        for (const Device& device : loaded.collection.devices) {
            EXPECT_THAT(device.entry.description.toLower(), HasText("source")) << file.toStdString();
            EXPECT_THAT(device.entry.description.toLower(), HasText("not tried")) << file.toStdString();
        }
    }
}

TEST_F(Templates, SixTrakSendsLeftJustifiedValues)
{
    const std::pair<const char*, const char*> cases[] = {
        {"1.1.1 set=48", "B0 02 60"},              // coarse frequency, 6 bits
        {"1.1.2 set=31", "B0 03 7C"},              // fine frequency, 5 bits
        {"1.2.1 set=127", "B0 15 7F"},             // cutoff
        {"1.2.2 set=63", "B0 16 7E"},              // resonance
        {"1.2.3 set=1", "B0 1E 20"},               // keyboard tracking: half
        {"1.3.9 set=15", "B0 20 78"},              // amplifier attack
        {"1.3.2 press release", "B0 25 40"},       // unison stays on
        {"1.3.2 press release press", "B0 25 00"}, // and goes off
    };
    for (const auto& [arguments, message] : cases)
        EXPECT_EQ(lastSent(sixTrak, arguments), message) << arguments;
    EXPECT_EQ(activeParameters(must(loadMhp(sixTrak)).collection.devices.at(0)), 37);
}

TEST_F(Templates, MatrixSendsRemoteEdits)
{
    const std::pair<const char*, const char*> cases[] = {
        {"1.2.2 set=-31", "F0 10 06 06 0C 61 F7"}, // 12, DCO 2 detune
        {"1.3.1 set=127", "F0 10 06 06 15 7F F7"}, // 21, VCF frequency
        {"1.3.3 set=-1", "F0 10 06 06 16 7F F7"},  // 22, VCF by envelope 1
        {"1.3.3 set=63", "F0 10 06 06 16 3F F7"},
        {"1.7.2 set=5", "F0 10 06 06 47 05 F7"},  // 71, envelope 3 attack
        {"1.9.6 press", "F0 10 06 06 61 01 F7"},  // 97, LFO 2 lag
        {"1.11.1 set=9", "F0 10 06 06 21 09 F7"}, // 33, tracking input: keyboard
    };
    for (const auto& [arguments, message] : cases)
        EXPECT_EQ(lastSent(matrix, arguments), message) << arguments;
}

TEST_F(Templates, MatrixLinksEachValueAfterTheNameOnce)
{
    const Device device = must(loadMhp(matrix)).collection.devices.at(0);
    std::set<int> places;
    for (int index = 0; index < parametersPerDevice; ++index) {
        if (const int place = device.parameter(Place::ofParameter(index)).bufferAt)
            places.insert(place);
    }
    EXPECT_EQ(activeParameters(device), 126);
    ASSERT_EQ(places.size(), 126U);
    EXPECT_EQ(*places.begin(), 9);
    EXPECT_EQ(*places.rbegin(), 134);
}

TEST_F(Templates, MatrixStartsFromTheEditBuffer)
{
    Bytes values(134);
    values[26] = 100;  // VCF frequency
    values[90] = 0xF6; // VCF by envelope 1, -10
    const QStringList reply{
        "--reply", fileWith("patch.syx", asChars(matrixPatch("F0 10 06 01 00", values)).toByteArray())};
    EXPECT_EQ(lastSent(matrix, "1.3.1 turn=1", reply), "F0 10 06 06 15 65 F7");
    EXPECT_EQ(lastSent(matrix, "1.3.3 turn=-1", reply), "F0 10 06 06 16 75 F7");
}

TEST_F(Templates, MatrixEditsAPathInAFreshlyFetchedPatch)
{
    Bytes values(134);
    QByteArray replies = asChars(matrixPatch("F0 10 06 01 00", values)).toByteArray();
    values[26] = 100; // the patch has changed since the device was entered
    replies.append(asChars(matrixPatch("F0 10 06 01 00", values)));
    values[132] = 0xC1; // the last path's amount, -63
    EXPECT_EQ(lastSent(matrix, "1.14.6 set=-63", {"--reply", fileWith("patches.syx", replies)}),
              toHex(matrixPatch("F0 10 06 0D 00", values)));
}

} // namespace
} // namespace midihorst::test
