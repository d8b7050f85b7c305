"""Opens reports in headless Chromium. The environment's MSAAREF is the program to test."""
import json
import os
import pathlib
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
import unittest

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

HOSTILE = '</script><img src=x onerror="window.pwned=1"><!--&amp;é?a=b+%#'
TARGET = {"width": 4, "height": 4, "samples": 4, "color": "R8G8B8A8_UNORM", "depth": "D32_FLOAT"}
TRIANGLE = [{"draw": {"color": [1, 0, 0, 1], "depth_stencil": {"depth_func": "always"},
                      "vertices": [{"pixel": [x, y, 0.5]} for x, y in [(1, 1), (3, 1), (1, 3)]]}}]

# A simulated device that draws nothing, so a scene passes only if it has no steps. In a target one
# pixel wide it sets every bit.
AGENT = """
import json, sys
for line in sys.stdin:
    request = json.loads(line)
    reply = {"id": request["id"], "status": "ok"}
    if request["op"] == "hello":
        reply.update(protocol=1, device={"name": sys.argv[1], "api": "d3d11", "simulated": True})
    elif (target := request["scene"]["target"])["samples"] == 8:
        reply.update(status="unsupported", reason="no 8x")
    elif target["samples"] == 2:
        reply.update(status="error", reason="cannot load " + __file__)
    else:
        texel = "ffffffff" if target["width"] == 1 else "00000000"
        texels = texel * target["width"] * target["height"] * target["samples"]
        reply["frame"] = {plane: texels for plane in ("color", "depth") if target[plane]}
        if "S8" in str(target["depth"]):
            reply["frame"]["stencil"] = texels[::4]
    print(json.dumps(reply), flush=True)
"""

# How many dots of a pane have this colour, and how far their mean is from its middle.
FIND_COLOR = """
const [canvas, color] = [document.querySelector(arguments[0] + ' canvas'), String(arguments[1])];
const {data, width} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
const found = [];
for (let i = 0; i < data.length; i += 4) {
  if (`${data[i]},${data[i + 1]},${data[i + 2]}` === color) found.push(i / 4);
}
const mean = place => found.reduce((sum, dot) => sum + place(dot), 0) / found.length;
return [found.length, mean(dot => dot % width) - width / 2,
  mean(dot => dot / width) - canvas.height / 2];
"""
RED, MARK = [255, 0, 0], [255, 43, 209]


def points(*pixels):
    return [{"draw": {"topology": "point_list", "color": [1, 0, 0, 1],
                      "vertices": [{"pixel": [x + 0.5, y + 0.5, 0]} for x, y in pixels]}}]


def scene(name, steps=(), sections=(), **target):
    return {"schema": "msaaref/1", "name": name, "purpose": name, "sections": sections,
            "target": {**TARGET, **target}, "steps": steps}


def open_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "disable-dev-shm-usage"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class ReportTest(unittest.TestCase):
    @classmethod
    def msaaref(cls, *arguments, status=1):
        done = subprocess.run([os.environ["MSAAREF"], *arguments], cwd=cls.folder, text=True,
                              capture_output=True, check=False)
        assert done.returncode == status, done.stderr
        return done.stdout

    @classmethod
    def write(cls, name, *scenes):
        (cls.folder / name).write_text("\n---\n".join(map(json.dumps, scenes)))
        return str(cls.folder / name)

    @classmethod
    def replay(cls, out, scenes, *options):
        agent = shlex.join([sys.executable, str(cls.folder / "agent.py"), HOSTILE])
        cls.msaaref("run", cls.write("scenes.yaml", *scenes), "--device", "exec:" + agent,
                    "--out", cls.folder / out, *options)

    @classmethod
    def setUpClass(cls):
        cls.folder = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory("Secret")))
        (cls.folder / "agent.py").write_text(AGENT)
        cls.replay("small", [
            scene("blank.one", sections=["3.4.2"]),
            scene("edge.corner", TRIANGLE, ["3.4.2.1"]),
            scene("edge.far", points(*[(1, 200 * i) for i in range(1, 19)]), ["19.2"],
                  height=16384, depth=None),
            scene("edge.eight", TRIANGLE, samples=8),
            scene("edge.two", TRIANGLE, samples=2),
            scene("value.alpha", [{"clear": {"color": [0, 0, 0, 1]}}], depth=None),
            scene("value.nan", width=1, color="R32_FLOAT", depth=None),
            scene("value.depth", [{"clear": {"depth": 0.25}}], color=None,
                  depth="D24_UNORM_S8_UINT"),
            scene(HOSTILE, TRIANGLE, ["__proto__", HOSTILE])])
        cls.browser = cls.enterClassContext(open_browser())

    def setUp(self):
        self.resize(1280)

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def resize(self, width):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False})

    def open(self, run, address=""):
        # Alone in a folder, so that it cannot lean on the run's other files.
        alone = self.folder / f"{run} alone.html"
        shutil.copy(self.folder / run / "report.html", alone)
        self.browser.get("about:blank")
        self.browser.get(alone.as_uri() + "#" + address)

    def script(self, text, *arguments):
        WebDriverWait(self.browser, 60, 0.02).until(lambda browser: browser.execute_script(
            "return document.getElementById('detail').ariaBusy === 'false'"))
        return self.browser.execute_script(text, *arguments)

    def find(self, selector):
        self.script("")
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.script(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)

    def box(self, selector):
        return self.script("return document.querySelector(arguments[0]).getBoundingClientRect()",
                           selector)

    def names(self):
        return self.texts("#list li > :last-child")

    def place(self):
        return self.texts("#readout p")[0]

    def press(self, *keys):
        for key in keys:
            self.script("")
            ActionChains(self.browser).send_keys(key).perform()

    def dots(self, pane, color):
        return self.script(FIND_COLOR, pane, color)

    def point(self, pane, x, y):
        return ActionChains(self.browser, 0).move_to_element_with_offset(
            self.find(pane + " canvas"), round(x), round(y))

    def test_summary_leads_to_failures(self):
        self.open("small")
        self.assertEqual(self.find("#conclusion").text,
                         "7 unexpected. 9 results: 6 fail, 1 error, 1 exact, 1 unsupported.")
        self.assertEqual(self.texts("#by-family tbody tr:first-child > *"), ["edge", "3", "·", "1"])
        self.assertIn("3.4.2.1 top-left rule", self.texts("#by-section a"))
        self.assertLessEqual({"within", "basis", "policy"}, set(self.texts("#words dt")))
        self.assertEqual(self.names()[-2:], ["blank.one", "edge.eight"])
        [count, top] = self.texts("#by-cause td")[0], self.box("#list")["top"]
        self.find("#by-cause a").click()
        self.assertEqual(len(self.names()), int(count))
        self.assertEqual(self.find("#name").text, self.names()[0])
        self.assertEqual(self.box("#list")["top"], top)
        self.assertLess(top, 400)

    def test_address_keeps_the_failure_the_filters_and_the_sample(self):
        self.open("small")
        Select(self.find("#section")).select_by_value("3.4")
        self.assertEqual(self.names(), ["edge.corner", "blank.one"])
        self.find("#unexpected").click()
        self.find("#later").click()
        self.assertTrue(self.browser.current_url.endswith(
            "#edge.corner?unexpected=1&section=3.4&at=color,1,1,1"))
        self.browser.refresh()
        self.assertEqual(self.names(), ["edge.corner"])
        self.assertIn("1,1 sample 1", self.place())
        self.browser.back()
        self.assertEqual(self.names(), ["edge.corner", "blank.one"])
        self.assertFalse(self.find("#unexpected").is_selected())
        self.open("small", "no.such%")
        self.assertIn("no result named no.such%", self.find("#detail").text)

    def test_search_takes_parts_and_globs(self):
        self.open("small")
        for text, names in [("EIGHT", ["edge.eight"]), ("edge.[!c-e]*", ["edge.far", "edge.two"]),
                            ("*.?ne", ["blank.one"]), ("dge.*", []), ("[z-a](", [])]:
            self.find("#search").clear()
            self.find("#search").send_keys(text)
            self.assertEqual(self.names(), names)

    def test_failure_has_its_scene_its_story_and_commands_that_work(self):
        self.open("small", "edge.corner")
        self.assertIn("multisample_enable: false", self.texts("#state")[0])
        mailed = self.folder / "mailed"
        mailed.mkdir()
        self.assertEqual(self.find("#save").text, "Save as scenes.yaml")
        (mailed / "scenes.yaml").write_text(self.texts("#scene")[0])
        self.script("navigator.clipboard.writeText = async text => window.copied = text")
        self.find("#story .copy").click()
        program, *arguments = shlex.split(self.script("return window.copied"))
        self.assertEqual(program, "msaaref")
        told = subprocess.check_output([os.environ["MSAAREF"], *arguments], cwd=mailed, text=True)
        self.assertEqual(self.texts("#story pre"), [told])
        self.assertIn("0.125 pixels inside", told)
        self.assertIn("msaaref export scenes.yaml --filter edge.corner --out repro",
                      self.texts(".command code"))

    def test_no_path_of_the_machine(self):
        self.open("small", "edge.two")
        self.assertIn("cannot load agent.py", self.find("#detail").text)
        self.assertIn("samples: 2", self.find("#scene").text)
        page = (self.folder / "small" / "report.html").read_text()
        for path in ("Secret", os.path.dirname(sys.executable), os.environ["MSAAREF"]):
            self.assertNotIn(path, page)

    def test_keyboard_alone_reaches_causes_and_samples(self):
        self.open("small")
        self.press("/", "corner", Keys.ENTER, Keys.ENTER)
        for keys, place in [("", "1,1 sample 0 at (1.375, 1.125): not allowed"),
                            ("s", "1,1 sample 1 at (1.875, 1.375): not allowed"),
                            (Keys.DOWN, "1,2 sample 1 at (1.875, 2.375): ideal"),
                            ("n", "1,2 sample 2 at (1.125, 2.625): not allowed"),
                            ("pp", "2,1 sample 2 at (2.125, 1.625): not allowed")]:
            self.press(keys)
            self.assertEqual(self.place(), "Pixel " + place)
        self.assertLessEqual(self.box("#values")["bottom"], 800)
        self.press(Keys.ESCAPE, Keys.ESCAPE, Keys.TAB, Keys.ENTER)
        self.assertTrue(self.browser.current_url.endswith("#?cause=2"))

    def test_pointer_chooses_a_sample_by_resting_or_by_a_click(self):
        self.open("small", "edge.corner")
        self.assertEqual(self.dots("#observed", RED)[0], 0)
        # The eight red samples lie around 1.69, 1.69, and a pixel has about 60 dots.
        _, x, y = self.dots("#expected", RED)
        self.point("#expected", x + 27, y - 4).perform()
        self.assertIn("2,1 sample 2", self.place())
        time.sleep(0.3)
        self.point("#expected", 100, 100).move_to_element(self.find("#zoom-in")).perform()
        self.assertIn("2,1 sample 2", self.place())
        self.point("#expected", x + 90, y + 90).click().perform()
        held = self.place()
        self.point("#expected", x + 27, y - 4).pause(0.3).perform()
        for _ in range(3):
            self.find("#zoom-in").click()
        self.assertEqual(self.place(), held)
        self.assertEqual(self.dots("#expected", RED)[0], 0)

    def test_values(self):
        self.open("small", "value.alpha")
        self.assertEqual(self.texts("#channels [aria-pressed=true]"), ["A"])
        self.assertRegex(self.find("#smallest").text, r"^The smallest scene.*\ntarget ")
        self.open("small", "value.nan")
        self.assertEqual(self.texts("#values td")[:3], ["0x00000000 (0)", "NaN", "–"])
        self.open("small", "value.depth")
        self.assertEqual(self.texts("#values td")[:2], ["4194304 (0.250000015)", "0 (0)"])

    def test_strip_opens_at_its_first_wrong_sample_and_has_them_all(self):
        self.open("small", "edge.far")
        self.assertGreater(self.dots("#expected", RED)[0], 200)
        self.assertEqual(self.find("#counter").text, "1 of 72 marked")
        self.find("#earlier").click()
        self.assertIn("Pixel 1,3600 sample 3", self.place())
        self.assertGreater(self.dots("#expected", RED)[0], 200)

    def test_one_wrong_pixel_of_a_screenshot_is_seen_and_zooms_down(self):
        size = {"width": 1920, "height": 1080, "samples": 1, "depth": None}
        self.msaaref("render", self.write("blank.yaml", scene("shot", **size)), "--png", "shot.png",
                     status=0)
        self.msaaref("compare", self.write("shot.yaml", scene("shot", points((1500, 900)), **size)),
                     self.folder / "shot.png", "--out", "shot")
        self.assertNotIn("Secret", (self.folder / "shot" / "report.html").read_text())
        self.open("shot", "shot")
        count, x, y = self.dots("#observed", MARK)
        self.assertGreater(count, 20)
        self.assertIn("289 of its 2,073,600 pixels", self.find("#notes").text)
        self.point("#observed", -100, 0).perform()
        self.assertIn("leaves its values out", self.place())
        self.assertIn("tells of only", self.find("#story").text)
        self.point("#observed", x + 3, y).click().perform()
        self.assertEqual(self.place(), "Pixel 1500,900 sample 0 at (1500.5, 900.5): not allowed")
        self.assertGreater(self.dots("#expected", RED)[0], 400)
        self.assertIn("not observed", self.find("#values tr:last-child:has(td)").text)

    def test_what_an_image_lacks_does_not_look_like_a_match(self):
        white = [{"clear": {"color": [1, 1, 1, 1]}}]
        size = {"samples": 1, "depth": None}
        self.msaaref("render", self.write("white.yaml", scene("rgb", white, **size)),
                     "--png", "rgb.png", status=0)
        self.msaaref("compare", "white.yaml", "rgb.png", "--out", "passed", status=0)
        self.open("passed", "rgb")
        self.assertIn("1 checked only in part", self.find("#conclusion").text)
        self.assertIn("Not in the image: the alpha channel of color", self.find("#detail").text)
        clear = [{"draw": {**points((1, 1))[0]["draw"], "color": [1, 0, 0, 0]}}]
        self.msaaref("compare", self.write("rgb.yaml", scene("rgb", white + clear, **size)),
                     "rgb.png", "--out", "rgb")
        self.open("rgb", "rgb?at=color,0,0,0")
        self.assertIn("ideal, as far as it was observed", self.place())
        seen = self.dots("#observed", [255] * 3)[0]
        self.find("#channels-3").click()
        self.assertGreater(self.dots("#expected", [255] * 3)[0], seen / 2)
        self.assertLess(self.dots("#observed", [255] * 3)[0], seen / 10)

    def test_new_failures_come_before_known_ones_and_labels_show(self):
        (self.folder / "known.csv").write_text("a.one,Fail\na.two,Fail\n")
        self.replay("known", [scene("a.one", TRIANGLE), scene("a.two", TRIANGLE),
                              scene("b.new", samples=2), scene("c.off")], "--baseline", "known.csv")
        results = json.loads((self.folder / "known" / "results.json").read_text())
        results["results"][-1]["fallback"] = True
        (self.folder / "known" / "results.json").write_text(json.dumps(results))
        self.msaaref("merge", "known", "--baseline", "known.csv", "--out", "merged")
        self.open("merged")
        self.assertEqual(self.texts("#by-cause td"), ["1", "·", "·", "2"])
        self.assertEqual(self.texts("#list li"),
                         ["! errorb.new", "○ knowna.one", "○ knowna.two", "✓ exactc.off@fallback"])
        self.open("merged", "a.one")
        self.assertEqual(self.texts("#planes button"), ["color: 8 wrong", "depth: 8 wrong"])
        shutil.rmtree(self.folder / "merged" / "observed")
        self.msaaref("merge", "merged", "--out", "bare")
        self.open("bare", "a.one")
        self.assertIn("lacks its samples", self.find("#detail").text)
        self.assertIn("pixel 1,1 sample 0", self.find("#detail").text)

    def test_strict_shows_the_sample_that_is_not_ideal(self):
        self.replay("strict", [scene("a.low", [{"clear": {"color": [0.52 / 255, 0, 0, 0]}}],
                                     depth=None)], "--strict")
        self.open("strict", "?cause=1")
        self.assertEqual(self.texts("#values .bad > *")[:5], ["R ◇", "1", "0", "-1", "0 to 1"])

    def test_call_and_area_are_marked_under_the_cause_of_the_whole_run(self):
        self.msaaref("run", "--device", "simulated:levels-never-fail+alpha-to-coverage-falls",
                     "--filter", "api.levels.count_0", "--filter", "alpha.rising.4x",
                     "--out", "two")
        self.open("two", "api.levels.count_0")
        self.assertEqual(self.texts("#fields .bad > *"), ["result ✕", "S_OK", "E_FAIL"])
        self.assertRegex(self.find("#detail").text,
                         r"(?s)levels-never-fail.*count\s0\sBasis\spolicy")
        self.open("two", "alpha.rising.4x")
        self.assertGreater(self.dots("#observed", MARK)[0], 500)

    def test_narrow_window_stacks_the_panes(self):
        self.resize(480)
        self.open("small", "edge.corner")
        above, below = self.box("#expected canvas"), self.box("#observed canvas")
        self.assertGreater(above["width"], 400)
        self.assertGreater(below["top"], above["bottom"])
        self.assertLessEqual(self.script("return document.documentElement.scrollWidth"), 480)

    def test_hostile_names_stay_text(self):
        self.open("small")
        Select(self.find("#section")).select_by_visible_text("__proto__")
        self.find("#list li").click()
        self.find("#reset").click()
        self.browser.back()
        self.browser.refresh()
        self.assertEqual(self.find("#name").text, HOSTILE)
        self.assertEqual(shlex.split(self.texts("#story code")[0])[4], HOSTILE.replace("?", "[?]"))
        self.assertEqual(self.texts("#device"), [HOSTILE + " (simulated)"])
        self.assertEqual(self.texts("img"), [])
        self.assertIsNone(self.script("return window.pwned"))

    def test_ten_thousand_results_stay_quick(self):
        self.replay("large", [scene(f"f{i % 40}.v{i}", TRIANGLE * (i % 10 == 0), [f"3.{i % 50}"])
                              for i in range(10000)])
        # Processor time, because the wall clock of a busy machine says nothing about the page.
        self.browser.execute_cdp_cmd("Performance.disable", {})
        self.browser.execute_cdp_cmd("Performance.enable", {"timeDomain": "threadTicks"})
        self.open("large")
        self.assertEqual(self.find("#count").text, "1–100 of 10,000 results")
        self.press("/", Keys.ENTER, Keys.END)
        self.assertEqual(self.find("#name").text, "f39.v9999")
        self.press("/", "v5000")
        self.assertEqual(self.names(), ["f0.v5000"])
        metrics = {metric["name"]: metric["value"] for metric in
                   self.browser.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]}
        print(f"10,000 results: {metrics['TaskDuration']:.2f} s to load, page and search")
        self.assertTrue(0 < metrics["TaskDuration"] < 3)
        self.assertLess(len(self.texts("body *")), 3000)
        self.assertLess((self.folder / "large" / "report.html").stat().st_size, 10 << 20)


if __name__ == "__main__":
    unittest.main()
