// The names and types that a hook file for the 317 API has to meet.
import { ACCESS, type ClassFacts, type JarFacts } from '../../source/class-file/facts.ts';

const PACKAGE = 'org/rev317/min/accessors/';
const JAVA_7 = 51;

type Descriptors = Record<string, string>;

function classWith(name: string, access: number, methodAccess: number, descriptors: Descriptors): ClassFacts {
  const methods = Object.entries(descriptors).map(([method, descriptor]) => ({
    name: method,
    descriptor,
    access: ACCESS.public | methodAccess,
  }));
  return {
    name,
    version: JAVA_7,
    access: ACCESS.public | access,
    superName: 'java/lang/Object',
    interfaces: [],
    fields: [],
    methods,
  };
}

function accessor(name: string, methods: Descriptors, parent?: string): ClassFacts {
  const facts = classWith(PACKAGE + name, ACCESS.interface | ACCESS.abstract, ACCESS.abstract, methods);
  return parent ? { ...facts, interfaces: [PACKAGE + parent] } : facts;
}

function callbacks(name: string, methods: Descriptors): ClassFacts {
  return classWith(name, 0, ACCESS.static, methods);
}

/** Its accessors and callback targets, and none of its other classes. */
export const API_317: JarFacts = {
  name: '317 API',
  classes: [
    accessor('Character', {
      getX: '()I',
      getY: '()I',
      getAnimation: '()I',
      getLoopCycleStatus: '()I',
      getCurrentHealth: '()I',
      getMaxHealth: '()I',
      getInteractingEntity: '()I',
      getName: '()Ljava/lang/String;',
    }),
    accessor('Client', {
      getScene: `()L${PACKAGE}Scene;`,
      getMyPlayer: `()L${PACKAGE}Player;`,
      getInterfaceCache: `()[L${PACKAGE}Interface;`,
      getNpcs: `()[L${PACKAGE}Npc;`,
      getPlayers: `()[L${PACKAGE}Player;`,
      getOpenInterfaceId: '()I',
      getBaseX: '()I',
      getBaseY: '()I',
      setInterface: '(I)V',
      setAmountOrNameInput: '(Ljava/lang/String;)V',
      getCurrentExp: '()[I',
      getGroundItems: `()[[[L${PACKAGE}Deque;`,
      getLoopCycle: '()I',
      getBackDialogId: '()I',
      getPlane: '()I',
      getMenuActionId: '()[I',
      getMenuAction1: '()[I',
      getMenuAction2: '()[I',
      getMenuAction3: '()[I',
      getMenuAction4: '()[I',
      getCollisionMap: `()[L${PACKAGE}CollisionMap;`,
      walkTo: '(IIIIIIIIIZI)Z',
      walkToPKH: '(ZZIIIIIIIIIZI)Z',
      doAction: '(I)V',
      dropClient: '()V',
      login: '(Ljava/lang/String;Ljava/lang/String;Z)V',
      getCurrentStats: '()[I',
      getSettings: '()[I',
      isLoggedIn: '()Z',
      getInputDialogState: '()I',
      getFriendsListAsLong: '()[J',
      addFriend: '(J)V',
      deleteFriend: '(J)V',
    }),
    accessor('CollisionMap', { getFlags: '()[[I' }),
    accessor('Deque', { getHead: `()L${PACKAGE}Node;`, getCurrent: `()L${PACKAGE}Node;` }),
    accessor('Ground', {
      getWallObject: `()L${PACKAGE}SceneObjectTile;`,
      getWallDecoration: `()L${PACKAGE}SceneObjectTile;`,
      getGroundDecoration: `()L${PACKAGE}SceneObjectTile;`,
      getGroundItem: `()L${PACKAGE}SceneObjectTile;`,
      getInteractiveObjects: `()[L${PACKAGE}SceneObjectTile;`,
    }),
    accessor('Interface', {
      getItems: '()[I',
      getStackSizes: '()[I',
      getLongStackSizes: '()[J',
      getMessage: '()Ljava/lang/String;',
    }),
    accessor('Item', { getId: '()I' }),
    accessor('Node', { getNext: `()L${PACKAGE}Node;` }),
    accessor('Npc', { getDef: `()L${PACKAGE}NpcDef;` }, 'Character'),
    accessor('NpcDef', { getId: '()I', getLongId: '()J' }),
    accessor('Player', { getName: '()Ljava/lang/String;' }, 'Character'),
    accessor('Scene', { getGroundArray: `()[[[L${PACKAGE}Ground;` }),
    accessor('SceneObjectTile', { getHash: '()I' }),
    callbacks('org/rev317/min/callback/MenuAction', { intercept: '(I)V' }),
    callbacks('org/rev317/min/callback/MessageCallback', {
      messageListenerHook: '(ILjava/lang/String;Ljava/lang/String;)V',
    }),
  ],
};
