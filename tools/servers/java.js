import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findProgram, run } from './debian.js';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'callweave/servers');
const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies';

/** A test server lives for seconds, so it gains nothing from the optimizing compiler. */
export const QUICK_START = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  // Loading classes is most of its work, and checking them a good part of that.
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:-BytecodeVerificationRemote',
  '-Xmn128m',
  // Each step in the growth of the classes' space would cost a full collection.
  '-XX:MetaspaceSize=256m',
  '-XX:-UsePerfData',
  '-Djava.net.preferIPv4Stack=true',
];

function majorVersion(java) {
  const { stderr } = spawnSync(java, ['-version'], { encoding: 'utf8' });
  return Number(/version "(\d+)/.exec(stderr ?? '')?.[1]);
}

/** Java 17, or else 21: Neo4j 5 runs on no other. */
export function findJava() {
  const debian = [17, 21]
    .flatMap((version) => ['amd64', 'arm64'].map((arch) => `java-${version}-openjdk-${arch}`))
    .map((name) => join('/usr/lib/jvm', name, 'bin/java'))
    .find((path) => fs.existsSync(path));
  if (debian) return debian;
  const { JAVA_HOME } = process.env;
  return [JAVA_HOME && join(JAVA_HOME, 'bin/java'), findProgram('java')].find(
    (java) => java && [17, 21].includes(majorVersion(java)),
  );
}

function pom(artifacts) {
  const dependencies = artifacts.map((coordinates) => {
    const [group, artifact, version] = coordinates.split(':');
    const id = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>`;
    return `<dependency>${id}<version>${version}</version></dependency>`;
  });
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>callweave</groupId><artifactId>test-server</artifactId><version>0</version>
  <dependencies>${dependencies.join('')}</dependencies>
</project>`;
}

export const classPath = (home) => ['-cp', join(home, 'lib/*')];

/**
 * The installing half of a server that runs from Maven artifacts. `prepare` may add files to its
 * home. The home appears by a rename, so an interrupted download never looks installed.
 */
export function fromMaven(folder, artifacts, prepare) {
  const home = join(CACHE, folder);
  const fetched = () => fs.existsSync(home);
  return {
    home,
    missingPackages: () => [
      ...(findJava() ? [] : ['default-jre-headless']),
      ...(fetched() || findProgram('mvn') ? [] : ['maven']),
    ],
    fetched,
    fetch() {
      fs.mkdirSync(CACHE, { recursive: true });
      const draft = fs.mkdtempSync(`${home}.draft-`);
      try {
        fs.writeFileSync(join(draft, 'pom.xml'), pom(artifacts));
        const options = ['-DoutputDirectory=lib', '-DincludeScope=runtime'];
        // Two groups may each have an artifact of one name.
        options.push('-Dmdep.prependGroupId=true');
        run('mvn', ['--batch-mode', '--quiet', COPY_JARS, ...options], { cwd: draft });
        prepare?.(draft);
        if (!fetched()) fs.renameSync(draft, home);
      } finally {
        fs.rmSync(draft, { recursive: true, force: true });
      }
    },
  };
}
