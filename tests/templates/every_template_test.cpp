#include "model/scaling.h"
#include "model/validator.h"
#include "tests/templates/panel.h"
#include "xml/mhp.h"

#include <QDir>

namespace midihorst::test {
namespace {

/// The examples of the 2006 report are no synth's template, and stay in version 1.
std::vector<std::string> templateNames()
{
    std::vector<std::string> names;
    for (const QFileInfo& file : QDir(sourcePath("templates")).entryInfoList({"*.mhp"})) {
        if (file.baseName() != "report-examples")
            names.push_back(file.baseName().toStdString());
    }
    return names;
}

class EveryTemplate : public testing::TestWithParam<std::string> {
protected:
    /// The parameters that hold a value.
    [[nodiscard]] std::vector<Place> values() const
    {
        std::vector<Place> places;
        for (int index = 0; index < parametersPerDevice; ++index) {
            const Place place = Place::ofParameter(index);
            if (!device.parameter(place).isOff() && !isTrigger(device.parameter(place)))
                places.push_back(place);
        }
        EXPECT_FALSE(places.empty());
        return places;
    }

    const MhpFile file =
        must(loadMhp(sourcePath("templates/" + QString::fromStdString(GetParam()) + ".mhp")));
    const Device& device = file.collection.devices.at(0);
};

TEST_P(EveryTemplate, OpensWithoutAWarningForTheScreen)
{
    EXPECT_EQ(file.collection.devices.size(), 1U);
    EXPECT_TRUE(file.warnings.empty());
    for (const Problem& problem : validate(device))
        ADD_FAILURE() << placeOf(device, problem).toStdString() << ": " << problem.text.toStdString();
}

TEST_P(EveryTemplate, SaysHowEachDumpBegins)
{
    const auto check = [&](Place owner) {
        for (const Dump& dump : device.entryAt(owner).dumps)
            EXPECT_TRUE(!dump.isRequest() || !dump.match.empty()) << describe(device, owner).toStdString();
    };
    check({});
    for (int index = 0; index < modulesPerDevice; ++index)
        check(Place::ofModule(index));
}

TEST_P(EveryTemplate, GivesEachValueAStart)
{
    for (const Place place : values())
        EXPECT_TRUE(device.parameter(place).start) << describe(device, place).toStdString();
}

TEST_P(EveryTemplate, NamesEachBank)
{
    for (const Bank& bank : device.banks)
        EXPECT_EQ(bank.name.isEmpty(), std::ranges::all_of(bank.modules, &Module::isUnused));
}

TEST_P(EveryTemplate, HearsItsOwnMessagesBack)
{
    Panel sender(device);
    Panel listener(device);
    for (const Place place : values()) {
        const Parameter& parameter = device.parameter(place);
        // It travels with the whole patch, and has no message of its own.
        if (parameter.type() == Type::EditBuffer)
            continue;
        const Range range = rangeOf(parameter);
        for (const int shown : {range.max, range.min}) {
            for (const midi::Message& message : sender.set(place, shown))
                listener.hear(message);
            EXPECT_EQ(listener.shown(place), shown) << describe(device, place).toStdString();
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Bundled, EveryTemplate, testing::ValuesIn(templateNames()), [](const auto& each) {
    return QString::fromStdString(each.param).replace('-', '_').toStdString();
});

} // namespace
} // namespace midihorst::test
