package check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.junit.JUnitCore;
import org.eclipse.jdt.junit.TestRunListener;
import org.eclipse.jdt.junit.model.ITestCaseElement;
import org.eclipse.jdt.junit.model.ITestElement;
import org.eclipse.jdt.junit.model.ITestRunSession;
import org.eclipse.pde.core.target.ITargetDefinition;
import org.eclipse.pde.core.target.ITargetLocation;
import org.eclipse.pde.core.target.ITargetPlatformService;
import org.eclipse.pde.core.target.LoadTargetDefinitionJob;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Does in an Eclipse IDE what a developer would: imports the projects, builds and launches them.
 */
public final class ImportCheck implements IStartup {
  private static final String JAVA = "org.eclipse.jdt.launching.";
  private static final int PATIENCE_SECONDS = 180;

  private final Path scratch = Path.of(System.getProperty("scratch"));
  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private boolean hasFailed;

  @Override
  public void earlyStartup() {
    try {
      checkTheCheckout();
      checkTheSdk();
    } catch (Exception | LinkageError e) {
      e.printStackTrace();
      hasFailed = true;
    }
    Runtime.getRuntime().halt(hasFailed ? 1 : 0);
  }

  private void checkTheCheckout() throws Exception {
    ITargetPlatformService targets = targets();
    ITargetDefinition target = targets.newTarget();
    target.setTargetLocations(
        new ITargetLocation[] {targets.newDirectoryLocation(scratch.resolve("target").toString())});
    load(target);
    importBelow(scratch.resolve("checkout"));
    build("the checkout");
    String nullAnalysis =
        JavaCore.create(workspace.getRoot().getProject("org.scatterbench.core"))
            .getOption(JavaCore.COMPILER_ANNOTATION_NULL_ANALYSIS, true);
    report("the shared compiler settings apply", nullAnalysis.equals(JavaCore.ENABLED));
    if (hasFailed) {
      // A launch would wait for the answer to "Errors exist. Proceed?"
      return;
    }

    ILaunchConfigurationWorkingCopy command = configuration("Scatterbench command");
    command.setAttribute(JAVA + "PROGRAM_ARGUMENTS", "run gain examples/devices/fet.s2p");
    ILaunch running = command.launch("run", null);
    for (int n = 0; n < PATIENCE_SECONDS && !running.isTerminated(); n++) {
      Thread.sleep(1000);
    }
    report("the command line runs an analysis", running.getProcesses()[0].getExitValue() == 0);

    ILaunch window = configuration("Scatterbench window").launch("run", null);
    Process search =
        new ProcessBuilder(
                "timeout",
                "" + PATIENCE_SECONDS,
                "xdotool",
                "search",
                "--sync",
                "--onlyvisible",
                "--name",
                "^Scatterbench")
            .start();
    report("the window opens", search.waitFor() == 0);
    window.terminate();

    test("Unit tests", "org.scatterbench.cli.internal.CheckCommandTest");
    test("UI tests", "org.scatterbench.ui.tests.FrameTest");
  }

  private void checkTheSdk() throws Exception {
    for (IProject project : workspace.getRoot().getProjects()) {
      project.close(null);
    }
    importBelow(scratch.resolve("scatterbench-sdk"));
    IProject sample = workspace.getRoot().getProject("com.example.mismatch");
    load(targets().getTarget(sample.getFile("scatterbench-sdk.target")).getTargetDefinition());
    build("the SDK's project");
  }

  private static ITargetPlatformService targets() {
    return PlatformUI.getWorkbench().getService(ITargetPlatformService.class);
  }

  private void load(ITargetDefinition target) throws Exception {
    report("the target resolves", target.resolve(null).isOK());
    Job job = new LoadTargetDefinitionJob(target);
    job.schedule();
    job.join();
  }

  private void importBelow(Path folder) throws Exception {
    List<Path> descriptions;
    try (Stream<Path> files = Files.walk(folder)) {
      descriptions = files.filter(file -> file.endsWith(".project")).toList();
    }
    workspace.run(
        monitor -> {
          for (Path file : descriptions) {
            IProjectDescription description =
                workspace.loadProjectDescription(IPath.fromPath(file));
            IProject project = workspace.getRoot().getProject(description.getName());
            project.create(description, null);
            project.open(null);
          }
        },
        null);
  }

  /** PDE works out class paths in the background, and each result starts another build. */
  private void build(String what) throws Exception {
    for (int round = 0; round < 3; round++) {
      Thread.sleep(3000);
      workspace.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    }
    int errors = 0;
    for (IMarker marker :
        workspace.getRoot().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
      int severity = marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
      errors += severity == IMarker.SEVERITY_ERROR ? 1 : 0;
      // The Java compiler's warnings are the same as in Maven's build.
      if (severity == IMarker.SEVERITY_ERROR
          || !marker.getType().equals("org.eclipse.jdt.core.problem")) {
        String word = severity == IMarker.SEVERITY_ERROR ? "error " : "warning ";
        System.out.println(
            word
                + marker.getResource().getFullPath()
                + ": "
                + marker.getAttribute(IMarker.MESSAGE));
      }
    }
    report(what + " builds without an error", errors == 0);
  }

  /** Narrows the launch to one class, which is enough to show that it is set up. */
  private void test(String name, String testClass) throws Exception {
    BlockingQueue<ITestElement.Result> verdicts = new LinkedBlockingQueue<>();
    TestRunListener listener =
        new TestRunListener() {
          private boolean hasRunATest;

          @Override
          public void testCaseFinished(ITestCaseElement test) {
            hasRunATest = true;
            if (test.getFailureTrace() != null) {
              test.getFailureTrace().getTrace().lines().limit(8).forEach(System.out::println);
            }
          }

          @Override
          public void sessionFinished(ITestRunSession session) {
            verdicts.add(hasRunATest ? session.getTestResult(true) : ITestElement.Result.UNDEFINED);
          }
        };
    JUnitCore.addTestRunListener(listener);
    ILaunchConfigurationWorkingCopy launch = configuration(name);
    launch.setAttribute("org.eclipse.jdt.junit.CONTAINER", "");
    launch.setAttribute(JAVA + "MAIN_TYPE", testClass);
    ILaunch running;
    try {
      running = launch.launch("run", null);
    } catch (CoreException e) {
      report(name + " start: " + e.getMessage(), false);
      return;
    }
    for (int n = 0; n < PATIENCE_SECONDS && !running.isTerminated(); n++) {
      Thread.sleep(1000);
    }
    report(name + " pass", verdicts.poll(10, TimeUnit.SECONDS) == ITestElement.Result.OK);
    running.terminate();
    JUnitCore.removeTestRunListener(listener);
  }

  private ILaunchConfigurationWorkingCopy configuration(String name) throws Exception {
    ILaunchConfigurationWorkingCopy copy =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfiguration(
                workspace
                    .getRoot()
                    .getProject("org.scatterbench.launches")
                    .getFile(name + ".launch"))
            .getWorkingCopy();
    copy.setAttribute(
        "org.eclipse.debug.ui.ATTR_CAPTURE_IN_FILE", scratch.resolve(name + ".log").toString());
    return copy;
  }

  private void report(String what, boolean holds) {
    System.out.println((holds ? "pass  " : "FAIL  ") + what);
    hasFailed |= !holds;
  }
}
