#include "tests/support/fixtures.h"

#include "xml/mhp.h"

#include <QFileInfo>

namespace midihorst::test {

PrivateHome::PrivateHome()
{
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, m_folder.filePath(variable).toLocal8Bit());
    qputenv("XDG_RUNTIME_DIR", m_folder.path().toLocal8Bit());
}

QString sourcePath(const QString& relative)
{
    // Under Wine, the build's path lacks its drive.
    static const QString root = QFileInfo(MIDIHORST_SOURCE_DIR).absoluteFilePath();
    return root + '/' + relative;
}

Bytes hex(std::string_view text)
{
    return parseHex(text).value();
}

Collection reportExamples()
{
    return must(loadMhp(sourcePath("templates/report-examples.mhp"))).collection;
}

Device deviceFrom(const QString& xml)
{
    const QString file =
        R"(<midihorst type="export" version="1"><device name1="TEST">)" + xml + "</device></midihorst>";
    return must(parseMhp(file.toUtf8(), "test.mhp")).collection.devices.at(0);
}

Device fullDevice(int variation)
{
    Device device;
    device.entry.name1 = "FULL";
    device.entry.name2 = QString::number(variation);
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        device.module(place).entry.name1 = QString("Module %1").arg(place.moduleIndex() + 1);
        Parameter& parameter = device.parameter(place);
        parameter.name = QString("P%1.%2").arg(variation).arg(index + 1);
        parameter.channel = variation % channelCount + 1;
        if (index % 4 == 1) {
            parameter.message = Nrpn{index};
            parameter.bits = Bits::Fourteen;
            parameter.max = 1000;
        } else if (index % 4 == 2) {
            parameter.message =
                SysEx{.bytes = {0xF0, 0x43, 0x10, high7(index), low7(index), 0, 0xF7}, .valueAt = 6};
        } else {
            parameter.message = ControlChange{index % 120};
        }
        if (index % 8 == 3) {
            parameter.max = 2;
            parameter.scale = 32;
            parameter.labels = {"off", QString("m%1").arg(index), "on"};
        }
    }
    return device;
}

} // namespace midihorst::test
