"""Opens reports in headless Chromium. The environment's MSAAREF is the program to test."""
import json
import os
import pathlib
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

HOSTILE = '</script><img src=x onerror="window.pwned=1"><!--&amp;é'
TARGET = {"width": 4, "height": 4, "samples": 4, "color": "R8G8B8A8_UNORM", "depth": "D32_FLOAT"}
TRIANGLE = [{"draw": {"color": [1, 0, 0, 1], "depth_stencil": {"depth_func": "always"},
                      "vertices": [{"pixel": [x, y, 0.5]} for x, y in [(1, 1), (3, 1), (1, 3)]]}}]
FAR_TRIANGLE = [{"draw": {"vertices": [
    {"pixel": [200, 100, 0]}, {"pixel": [203, 100, 0]}, {"pixel": [200, 103, 0]}]}}]

# A simulated device that draws nothing, so a scene passes only if it has no steps.
AGENT = """
import json, sys
for line in sys.stdin:
    request = json.loads(line)
    reply = {"id": request["id"], "status": "ok"}
    if request["op"] == "hello":
        reply.update(protocol=1, device={"name": sys.argv[1], "api": "d3d11", "simulated": True})
    elif (target := request["scene"]["target"])["samples"] == 8:
        reply.update(status="unsupported", reason="no 8x")
    else:
        zeros = "00000000" * target["width"] * target["height"] * target["samples"]
        reply["frame"] = {plane: zeros for plane in ("color", "depth") if target[plane]}
    print(json.dumps(reply), flush=True)
"""


def scene(name, steps=(), sections=(), **target):
    return {"schema": "msaaref/1", "name": name, "purpose": name, "sections": sections,
            "target": {**TARGET, **target}, "steps": steps}


def open_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "disable-dev-shm-usage", "window-size=1400,1200"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class ReportTest(unittest.TestCase):
    @classmethod
    def msaaref(cls, *arguments):
        done = subprocess.run([os.environ["MSAAREF"], *arguments], cwd=cls.folder, text=True,
                              capture_output=True, check=False)
        assert done.returncode == 1, done.stderr

    @classmethod
    def replay(cls, out, scenes):
        (cls.folder / "scenes.yaml").write_text("\n---\n".join(map(json.dumps, scenes)))
        agent = shlex.join([sys.executable, "agent.py", HOSTILE])
        cls.msaaref("run", "scenes.yaml", "--device", "exec:" + agent, "--out", out)

    @classmethod
    def setUpClass(cls):
        cls.folder = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        (cls.folder / "agent.py").write_text(AGENT)
        cls.replay("small", [
            scene("blank.one", sections=["3.4.2"]),
            scene("edge.corner", TRIANGLE, ["3.4.2.1"]),
            scene("edge.far", FAR_TRIANGLE, ["19.2"], width=256, height=128, depth=None),
            scene("edge.center", TRIANGLE, pattern="center"),
            scene("edge.eight", TRIANGLE, samples=8),
            scene(HOSTILE, TRIANGLE, ["__proto__", HOSTILE])])
        cls.browser = cls.enterClassContext(open_browser())

    def setUp(self):
        self.open("small")

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, run):
        # Alone in a folder, so that it cannot lean on the run's other files.
        alone = self.folder / f"{run} alone.html"
        shutil.copy(self.folder / run / "report.html", alone)
        self.browser.get(alone.as_uri())

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)

    def names(self):
        return self.texts("#list li span:last-child")

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def zoom(self):
        return float(self.find("#observed svg").get_dom_attribute("viewBox").split()[2])

    def test_summary_counts_and_failures_come_first(self):
        self.assertEqual(self.find("#conclusion").text,
                         "4 unexpected. 6 results: 4 fail, 1 exact, 1 unsupported.")
        self.assertEqual(self.texts("#by-family tbody tr:first-child > *"), ["edge", "3", "·", "1"])
        self.assertIn("3.4.211", self.texts("#by-section tbody tr"))
        self.assertEqual(sum(map(int, self.texts("#by-cause td"))), 4)
        self.assertEqual(self.names()[0], "edge.corner")
        self.assertEqual(self.names()[-2:], ["blank.one", "edge.eight"])

    def test_failures_are_grouped_by_the_cause_of_the_whole_run(self):
        self.msaaref("run", "--device", "simulated:fill-bottom-left", "--filter", "fill.*",
                     "--out", "fill")
        results = json.loads((self.folder / "fill" / "results.json").read_text())["results"]
        failed = [result for result in results if result["verdict"] == "fail"]
        self.open("fill")
        [cause] = self.texts("#by-cause tbody th")
        self.assertIn(f"[fill-bottom-left]; explains {len(failed)} of {len(failed)}", cause)
        self.find("#search").send_keys(failed[0]["name"])
        self.assertIn(failed[0]["explain"], self.find("#detail").text)

    def test_filters(self):
        Select(self.find("#section")).select_by_visible_text("3.4")
        self.assertEqual(self.names(), ["edge.corner", "blank.one"])
        self.find("#unexpected").click()
        self.assertEqual(self.names(), ["edge.corner"])
        Select(self.find("#verdict")).select_by_visible_text("unsupported")
        self.assertIn("No result matches", self.find("#detail").text)
        self.find("#by-family button").click()
        self.assertEqual(self.find("#count").text, "4 results")
        self.find("#search").send_keys("EIGHT")
        self.assertIn("no 8x", self.find("#detail").text)
        self.find("#reset").click()
        self.assertEqual(len(self.names()), 6)

    def test_keyboard_alone_reaches_every_sample(self):
        self.press("/", "edge", Keys.ENTER, Keys.DOWN)
        self.assertEqual(self.find("#name").text, "edge.far")
        self.press(Keys.HOME, Keys.ENTER)
        for keys, place in [("", "1,1 sample 0 at (1.375, 1.125): not allowed"),
                            ("s", "1,1 sample 1 at (1.875, 1.375): not allowed"),
                            (Keys.DOWN, "1,2 sample 1 at (1.875, 2.375): ideal"),
                            ("n", "1,2 sample 2 at (1.125, 2.625): not allowed"),
                            ("pp", "2,1 sample 2 at (2.125, 1.625): not allowed")]:
            self.press(keys)
            self.assertEqual(self.find("#readout p").text, "Pixel " + place)
        whole = self.zoom()
        self.press("++")
        self.assertAlmostEqual(self.zoom(), whole / 4)
        self.press("0")
        self.assertAlmostEqual(self.zoom(), whole)

    def test_grid_shows_true_positions_edges_and_values_on_hover(self):
        self.assertEqual(self.find("#difference .edge").get_dom_attribute("points"), "1,1 3,1 1,3")
        # Each cross has one absolute move. The shapes, not the colours, tell the states apart.
        self.assertEqual(self.find("#difference .wrong").get_dom_attribute("d").count("M"), 8)
        dot = 'circle[cx="2.125"][cy="1.625"]'
        self.assertEqual(self.find("#expected " + dot).get_dom_attribute("fill"), "rgb(255, 0, 0)")
        self.assertEqual(self.find("#observed " + dot).get_dom_attribute("fill"), "rgb(0, 0, 0)")
        ActionChains(self.browser).move_to_element(self.find("#observed " + dot)).perform()
        self.assertIn("Pixel 2,1 sample 2", self.find("#readout").text)
        self.assertEqual(self.texts("#readout tbody tr:first-child > *")[:4],
                         ["R ✕", "255", "0", "-255"])
        self.find("#channels button:nth-child(2)").click()
        self.assertEqual(self.find("#expected " + dot).get_dom_attribute("fill"),
                         "rgb(255, 255, 255)")
        self.find("#planes button:nth-child(2)").click()
        self.assertEqual(self.texts("#readout td")[:2], ["0x3f000000 (0.5)", "0x00000000 (0)"])

    def test_large_target_is_cut_to_the_failure(self):
        self.find("#search").send_keys("far")
        self.assertIn("32×32 pixels from 184,84, of 256×128", self.find("#viewer").text)
        self.assertIn("Pixel 200,100 sample 0", self.find("#readout").text)

    def test_samples_at_one_position_stay_apart(self):
        self.find("#search").send_keys("center")
        dots = self.browser.find_elements(By.CSS_SELECTOR, '#expected [cx="1.5"][cy="1.5"]')
        self.assertEqual(len({dot.get_dom_attribute("r") for dot in dots}), 4)

    def test_hostile_names_stay_text(self):
        Select(self.find("#section")).select_by_visible_text("__proto__")
        self.assertEqual(self.find("#name").text, HOSTILE)
        self.assertEqual(self.find("#device").text, HOSTILE + " (simulated)")
        self.assertEqual(self.texts("img"), [])
        self.assertIsNone(self.browser.execute_script("return window.pwned"))

    def test_merge_writes_a_report_even_without_samples(self):
        self.msaaref("merge", "small", "--out", "merged")
        self.open("merged")
        self.assertEqual(self.texts("#planes button"), ["color: 8 wrong", "depth: 8 wrong"])
        shutil.rmtree(self.folder / "merged" / "observed")
        self.msaaref("merge", "merged", "--out", "bare")
        self.open("bare")
        self.assertIn("lacks its samples", self.find("#detail").text)
        self.assertIn("pixel 1,1 sample 0", self.find("#detail").text)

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


if __name__ == "__main__":
    unittest.main()
