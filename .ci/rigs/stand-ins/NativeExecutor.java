import nextflow.executor.local.LocalExecutor;
import nextflow.util.ServiceName;
import org.pf4j.ExtensionPoint;

/** The local executor, claiming as cloud executors do that it starts the containers itself. */
@ServiceName("tes")
public class NativeExecutor extends LocalExecutor implements ExtensionPoint {
  @Override
  public boolean isContainerNative() {
    return true;
  }
}
